import type { Explanations } from "./explanation.ts";

export const frameErrors: Explanations = {
  "show-returns-none": {
    pattern:
      /^AttributeError: 'NoneType' object has no attribute '(select|filter|where|withColumn|groupBy|orderBy|join|show|count|write)\w*'/,
    pt: "Aqui há um `None` no lugar do DataFrame. Quase sempre é por causa de `df = df.algo().show()`: o `show()` imprime e não devolve nada. Atribua primeiro e mostre na linha seguinte. Uma função sem `return` tem o mesmo efeito.",
    es: "Aquí hay un `None` en lugar del DataFrame. Casi siempre viene de `df = df.algo().show()`: `show()` imprime y no devuelve nada. Asigna primero y muestra en la línea siguiente. Una función sin `return` tiene el mismo efecto.",
    en: "There is a `None` here in place of the DataFrame. It nearly always comes from `df = df.something().show()`: `show()` prints and returns nothing. Assign first, and show on the next line. A function without `return` does the same.",
  },
  "collected-list": {
    pattern: /^AttributeError: 'list' object has no attribute '(show|select|filter|where|withColumn|groupBy|orderBy)'/,
    pt: "Isto é uma lista do Python, e não um DataFrame. `collect()` e `take()` devolvem listas de linhas: deixe-os para o último passo. Para transformar uma lista em DataFrame, use `spark.createDataFrame`.",
    es: "Esto es una lista de Python, no un DataFrame. `collect()` y `take()` devuelven listas de filas: déjalos para el último paso. Para convertir una lista en DataFrame, usa `spark.createDataFrame`.",
    en: "This is a Python list, not a DataFrame. `collect()` and `take()` return lists of rows: leave them for the last step. To make a DataFrame of a list, use `spark.createDataFrame`.",
  },
  "groups-not-aggregated": {
    pattern: /^AttributeError: 'GroupedData' object has no attribute/,
    pt: 'O `groupBy` só forma os grupos; falta dizer o que calcular em cada um. Continue com `.count()` ou `.agg(F.sum("coluna"))`, e aí você tem um DataFrame de novo.',
    es: '`groupBy` solo forma los grupos; falta decir qué calcular en cada uno. Sigue con `.count()` o `.agg(F.sum("columna"))`, y volverás a tener un DataFrame.',
    en: '`groupBy` only forms the groups; you have yet to say what to compute for each. Go on with `.count()` or `.agg(F.sum("column"))`, and you have a DataFrame again.',
  },
  "item-assignment": {
    pattern: /^TypeError: 'DataFrame' object does not support item assignment/,
    pt: 'Ao contrário do pandas, um DataFrame do Spark nunca muda. Crie outro com a coluna nova e guarde-o: `df = df.withColumn("nome", expressao)`.',
    es: 'A diferencia de pandas, un DataFrame de Spark nunca cambia. Crea otro con la columna nueva y guárdalo: `df = df.withColumn("nombre", expresion)`.',
    en: 'Unlike in pandas, a Spark DataFrame never changes. Make another with the new column, and keep it: `df = df.withColumn("name", expression)`.',
  },
  "pandas-method": {
    pattern:
      /The DataFrame has no attribute `(?<name>sort_values|shape|loc|iloc|merge|rename|apply|assign|astype|value_counts|reset_index|query|info|to_csv|iterrows)`/,
    pt: "`{name}` é do pandas, e este DataFrame é do Spark. Aqui se ordena com `orderBy`, se filtra com `filter`, se junta com `join`, se cria uma coluna com `withColumn` e se contam as linhas com `count()`.",
    es: "`{name}` es de pandas, y este DataFrame es de Spark. Aquí se ordena con `orderBy`, se filtra con `filter`, se une con `join`, se crea una columna con `withColumn` y se cuentan las filas con `count()`.",
    en: "`{name}` belongs to pandas, and this is a Spark DataFrame. Here you sort with `orderBy`, filter with `filter`, join with `join`, add a column with `withColumn` and count rows with `count()`.",
  },
  "unknown-attribute": {
    pattern: /The DataFrame has no attribute `(?<name>\w{1,80})`/,
    pt: 'Este DataFrame não tem coluna nem método chamado `{name}`. Depois do ponto, maiúsculas e minúsculas contam. Uma coluna criada no meio de uma cadeia ainda não existe na variável antiga: use `F.col("{name}")`.',
    es: 'Este DataFrame no tiene ninguna columna ni método llamado `{name}`. Tras el punto, las mayúsculas cuentan. Una columna creada a mitad de una cadena aún no existe en la variable antigua: usa `F.col("{name}")`.',
    en: 'This DataFrame has no column or method called `{name}`. After the dot, capitals count. A column made in the middle of a chain does not exist in the old variable: use `F.col("{name}")`.',
  },
  "dot-in-name": {
    pattern: /\[INVALID_ATTRIBUTE_NAME_SYNTAX\]/,
    pt: "Para o Spark, um ponto separa uma tabela ou estrutura de um campo. Quando o ponto faz parte do nome, ponha o nome inteiro entre crases, dentro das aspas.",
    es: "Para Spark, un punto separa una tabla o estructura de un campo. Cuando el punto forma parte del nombre, pon el nombre entero entre acentos graves, dentro de las comillas.",
    en: "To Spark, a dot separates a table or a struct from a field. When the dot is part of the name, put the whole name between backticks, inside the quotes.",
  },
  "column-after-aggregate": {
    pattern:
      /\[UNRESOLVED_COLUMN\.\w+\] There is no column named `(?<name>[^`]{1,80})`.*`(?<made>(sum|avg|min|max|count)\(\k<name>\))`/,
    pt: 'Depois de agregar, só restam as colunas do grupo e os resultados: `{name}` virou `{made}`. Dê ao resultado o nome que quiser, com `.alias("nome")` dentro do `agg`.',
    es: 'Después de agregar solo quedan las columnas del grupo y los resultados: `{name}` pasó a ser `{made}`. Dale al resultado el nombre que quieras, con `.alias("nombre")` dentro de `agg`.',
    en: 'After an aggregation only the grouping columns and the results remain: `{name}` became `{made}`. Give the result the name that you want, with `.alias("name")` inside `agg`.',
  },
  "unknown-column": {
    pattern: /\[UNRESOLVED_COLUMN\.\w+\] There is no column named `(?<name>[^`]{1,80})`/,
    pt: 'Neste ponto não existe a coluna `{name}`. Confira a grafia, e se o passo que a cria foi atribuído a uma variável. Se `{name}` era para ser um valor, use `F.lit("{name}")` ou, em SQL, aspas simples.',
    es: 'En este punto no existe la columna `{name}`. Revisa cómo la escribiste, y si asignaste a una variable el paso que la crea. Si `{name}` debía ser un valor, usa `F.lit("{name}")` o, en SQL, comillas simples.',
    en: 'There is no column `{name}` at this point. Check its spelling, and that the step which makes it was assigned to a variable. If you meant `{name}` as a value, use `F.lit("{name}")` or, in SQL, single quotes.',
  },
  "ambiguous-column": {
    pattern: /\[AMBIGUOUS_REFERENCE\]/,
    pt: 'Duas colunas têm esse nome, em geral uma de cada lado de um `join`, e o Spark não sabe qual você quer. Se é a chave, junte pelo nome: `a.join(b, "id")`. Se não é, renomeie uma delas antes de juntar.',
    es: 'Dos columnas tienen ese nombre, normalmente una de cada lado de un `join`, y Spark no sabe cuál quieres. Si es la clave, une por su nombre: `a.join(b, "id")`. Si no, renombra una de ellas antes de unir.',
    en: 'Two columns have that name, usually one from each side of a `join`, and Spark cannot tell which you mean. If it is the key, join by its name: `a.join(b, "id")`. If not, rename one of them before the join.',
  },
  "join-key-missing": {
    pattern: /\[UNRESOLVED_USING_COLUMN_FOR_JOIN\]/,
    pt: "Para juntar pelo nome, a coluna precisa existir com esse nome nos dois lados. Se os nomes são diferentes, escreva a condição: `a.join(b, a.cliente == b.id)`.",
    es: "Para unir por nombre, la columna debe existir con ese nombre en los dos lados. Si los nombres son distintos, escribe la condición: `a.join(b, a.cliente == b.id)`.",
    en: "To join by name, both sides need a column of that name. If the names differ, write the condition out: `a.join(b, a.client == b.id)`.",
  },
  "union-columns": {
    pattern: /\[(NUM_COLUMNS_MISMATCH|UNRESOLVED_COLUMN_AMONG_FIELD_NAMES)\]/,
    pt: "Os dois lados precisam ter as mesmas colunas: `union` as combina pela posição, e `unionByName`, pelo nome. Iguale os dois com `select`, ou use `unionByName(outro, allowMissingColumns=True)` para preencher as que faltam com nulos.",
    es: "Los dos lados deben tener las mismas columnas: `union` las empareja por posición, y `unionByName`, por nombre. Iguálalos con `select`, o usa `unionByName(otro, allowMissingColumns=True)` para rellenar con nulos las que falten.",
    en: "Both sides need the same columns: `union` pairs them by position, and `unionByName` by name. Make them alike with `select`, or use `unionByName(other, allowMissingColumns=True)` to fill the missing ones with nulls.",
  },
};
