import type { Explanations } from "./explanation.ts";

export const columnErrors: Explanations = {
  "missing-parentheses": {
    pattern: /\[CANNOT_CONVERT_COLUMN_INTO_BOOL\] Column<'[<>=!]+\([^\n]*\b(and|or)\(/,
    pt: "O Python calcula `&` e `|` antes de `>` e `==`, então ele leu sua condição em outra ordem. Ponha cada comparação entre parênteses: `(df.a > 1) & (df.b < 10)`.",
    es: "Python calcula `&` y `|` antes que `>` y `==`, así que leyó tu condición en otro orden. Pon cada comparación entre paréntesis: `(df.a > 1) & (df.b < 10)`.",
    en: "Python works out `&` and `|` before `>` and `==`, so it read your condition in another order. Put each comparison in parentheses: `(df.a > 1) & (df.b < 10)`.",
  },
  "column-in-if": {
    pattern: /\[CANNOT_CONVERT_COLUMN_INTO_BOOL\]/,
    line: /\b(el)?if\b/,
    pt: "O `if` decide uma vez só, mas uma coluna tem um valor em cada linha. Use `F.when(condicao, valor).otherwise(outro)`. Se o `if` está numa função sua, transforme-a em UDF com `F.udf` antes de chamá-la com colunas.",
    es: "El `if` decide una sola vez, pero una columna tiene un valor en cada fila. Usa `F.when(condicion, valor).otherwise(otro)`. Si el `if` está en una función tuya, conviértela en UDF con `F.udf` antes de llamarla con columnas.",
    en: "An `if` decides once, but a column has a value in every row. Use `F.when(condition, value).otherwise(other)`. If the `if` is in a function of yours, make it a UDF with `F.udf` before you call it on columns.",
  },
  "column-in-list": {
    pattern: /\[CANNOT_CONVERT_COLUMN_INTO_BOOL\]/,
    line: /\bin\s*[[(]/,
    pt: 'O `in` do Python não funciona com colunas. Use `df.coluna.isin("a", "b")`, com `~` na frente para negar.',
    es: 'El `in` de Python no funciona con columnas. Usa `df.columna.isin("a", "b")`, con `~` delante para negarlo.',
    en: 'Python\'s `in` does not work on columns. Use `df.column.isin("a", "b")`, with `~` in front to negate it.',
  },
  "python-and-or": {
    pattern: /\[CANNOT_CONVERT_COLUMN_INTO_BOOL\]/,
    pt: "`and`, `or`, `not` e `1 < x < 5` precisam de um único verdadeiro ou falso, e uma coluna tem um por linha. Use `&`, `|` e `~`, com cada comparação entre parênteses: `(df.a > 1) & (df.a < 5)`.",
    es: "`and`, `or`, `not` y `1 < x < 5` necesitan un único verdadero o falso, y una columna tiene uno por fila. Usa `&`, `|` y `~`, con cada comparación entre paréntesis: `(df.a > 1) & (df.a < 5)`.",
    en: "`and`, `or`, `not` and `1 < x < 5` need a single true or false, and a column has one for each row. Use `&`, `|` and `~`, with each comparison in parentheses: `(df.a > 1) & (df.a < 5)`.",
  },
  "python-aggregate": {
    pattern:
      /\[NOT_ITERABLE\] Column is not iterable\.|^TypeError: .* for \+: 'int' and 'str'|agg\(\) must be a Column|^AttributeError: 'str' .* 'alias'/,
    line: /(?<![\w.])(sum|max|min)\s*\(/,
    pt: 'Sem o `F.` na frente, `sum`, `max` e `min` são as funções do Python, que não entendem colunas. Escreva `from pyspark.sql import functions as F` e use `F.sum("coluna")`, `F.max(...)` ou `F.min(...)`.',
    es: 'Sin `F.` delante, `sum`, `max` y `min` son las funciones de Python, que no entienden de columnas. Escribe `from pyspark.sql import functions as F` y usa `F.sum("columna")`, `F.max(...)` o `F.min(...)`.',
    en: 'Without `F.` in front, `sum`, `max` and `min` are Python\'s own functions, which know nothing of columns. Write `from pyspark.sql import functions as F`, and use `F.sum("column")`, `F.max(...)` or `F.min(...)`.',
  },
  "python-round": {
    pattern: /^TypeError: type (Column|str) doesn't define __round__/,
    pt: 'Este `round` é o do Python, que arredonda um número só. Para uma coluna, use o do Spark: `F.round("coluna", 2)`.',
    es: 'Este `round` es el de Python, que redondea un solo número. Para una columna, usa el de Spark: `F.round("columna", 2)`.',
    en: "This `round` is Python's, which rounds a single number. For a column, use Spark's: `F.round(\"column\", 2)`.",
  },
  "floor-division": {
    pattern: /^TypeError: unsupported operand type\(s\) for \/\/=?: [^\n]*'Column'/,
    pt: "As colunas não têm o operador `//`. Divida com `/` e arredonde para baixo: `F.floor(a / b)`.",
    es: "Las columnas no tienen el operador `//`. Divide con `/` y redondea hacia abajo: `F.floor(a / b)`.",
    en: "Columns have no `//` operator. Divide with `/` and round down: `F.floor(a / b)`.",
  },
  "python-function-on-column": {
    pattern: /^TypeError: (object of type 'Column' has no len|.* must be .*, not '?Column\b)/,
    pt: 'Uma coluna descreve um cálculo e ainda não tem valores, então as funções do Python não conseguem lê-la. Use as do Spark, como `F.length(coluna)`, `F.size(coluna)` e `coluna.cast("int")`, ou transforme sua função em UDF com `F.udf`.',
    es: 'Una columna describe un cálculo y aún no tiene valores, así que las funciones de Python no pueden leerla. Usa las de Spark, como `F.length(columna)`, `F.size(columna)` y `columna.cast("int")`, o convierte tu función en UDF con `F.udf`.',
    en: "A column describes a computation and holds no values yet, so Python's functions cannot read it. Use Spark's, such as `F.length(column)`, `F.size(column)` and `column.cast(\"int\")`, or make your function a UDF with `F.udf`.",
  },
  "name-compared": {
    pattern:
      /`condition` must be Column( or str)?, but it is bool|^TypeError: '[<>]=?' not supported between instances of 'str' and '(int|float)'/,
    line: /\b(filter|where|when)\s*\(/,
    pt: 'O Python fez a comparação sozinho, antes de o Spark ver qualquer linha: um nome entre aspas é só um texto. Use `F.col("nome") == valor` e, para nulos, `F.col("nome").isNull()`.',
    es: 'Python hizo la comparación por su cuenta, antes de que Spark viera ninguna fila: un nombre entre comillas es solo un texto. Usa `F.col("nombre") == valor` y, para los nulos, `F.col("nombre").isNull()`.',
    en: 'Python made the comparison itself, before Spark saw any row: a name in quotes is only a text. Use `F.col("name") == value` and, for nulls, `F.col("name").isNull()`.',
  },
  "method-not-called": {
    pattern: /must be Column[^\n]*, but it is (method|function)/,
    pt: "Você passou a função em si, e não o resultado dela. Faltam os parênteses da chamada, como em `df.preco.desc()`.",
    es: "Pasaste la función misma, no su resultado. Faltan los paréntesis de la llamada, como en `df.precio.desc()`.",
    en: "You passed the function itself, not its result. The parentheses of the call are missing, as in `df.price.desc()`.",
  },
  "value-for-column": {
    pattern: /`col` must be Column( or str)?, but it is (int|float|bool|str|NoneType|date|datetime)\b/,
    pt: 'Aqui o Spark espera uma coluna e recebeu um valor do Python. Para repetir um valor em todas as linhas, use `F.lit(valor)`. Para usar uma coluna pelo nome, `F.col("nome")`.',
    es: 'Aquí Spark espera una columna y recibió un valor de Python. Para repetir un valor en todas las filas, usa `F.lit(valor)`. Para usar una columna por su nombre, `F.col("nombre")`.',
    en: 'Spark wants a column here, and got a Python value. To repeat a value in every row, use `F.lit(value)`. To use a column by its name, `F.col("name")`.',
  },
  "name-for-column": {
    pattern:
      /^AttributeError: 'str' object has no attribute '(?<name>alias|desc|asc|cast|over|isNull|isNotNull|isin|between)'/,
    pt: '`{name}` é um método de colunas, e um nome entre aspas é só um texto. Escreva `F.col("nome").{name}(...)`.',
    es: '`{name}` es un método de las columnas, y un nombre entre comillas es solo un texto. Escribe `F.col("nombre").{name}(...)`.',
    en: '`{name}` is a method of columns, and a name in quotes is only a text. Write `F.col("name").{name}(...)`.',
  },
  "column-not-callable": {
    pattern: /^TypeError: 'Column' object is not callable/,
    pt: 'Você chamou um método que as colunas não têm. Para ver uma coluna, use `df.select("nome").show()`. Para transformá-la, procure a função em `F`, como `F.upper("nome")`. Confira também as maiúsculas, como em `isNull`.',
    es: 'Llamaste a un método que las columnas no tienen. Para ver una columna, usa `df.select("nombre").show()`. Para transformarla, busca la función en `F`, como `F.upper("nombre")`. Revisa también las mayúsculas, como en `isNull`.',
    en: 'You called a method that columns do not have. To see a column, use `df.select("name").show()`. To change it, look for the function in `F`, such as `F.upper("name")`. Check the capitals too, as in `isNull`.',
  },
  "method-for-column": {
    pattern: /^TypeError: .*(instances of|operand type\(s\) for \S+) [^\n]*'method'/,
    pt: 'Um dos lados desta operação é um método. `df.count`, por exemplo, é o método que conta linhas, mesmo que exista uma coluna com esse nome. Para a coluna, escreva `df["count"]`; para chamar o método, `df.count()`.',
    es: 'Uno de los lados de esta operación es un método. `df.count`, por ejemplo, es el método que cuenta filas, aunque exista una columna con ese nombre. Para la columna, escribe `df["count"]`; para llamar al método, `df.count()`.',
    en: 'One side of this operation is a method. `df.count`, for one, is the method that counts rows, even if a column has that name. For the column, write `df["count"]`; to call the method, `df.count()`.',
  },
  "plus-on-text": {
    pattern: /\[DATATYPE_MISMATCH\.BINARY_OP_WRONG_TYPE\] [^\n]* \+ [^\n]*both sides have "STRING"/,
    pt: 'No Spark, `+` só soma números. Para juntar textos, use `F.concat(a, F.lit(" "), b)` ou `F.concat_ws(" ", a, b)`. Se o texto guarda números, converta antes com `.cast("double")`.',
    es: 'En Spark, `+` solo suma números. Para unir textos, usa `F.concat(a, F.lit(" "), b)` o `F.concat_ws(" ", a, b)`. Si el texto guarda números, conviértelo antes con `.cast("double")`.',
    en: 'In Spark, `+` only adds numbers. To join texts, use `F.concat(a, F.lit(" "), b)` or `F.concat_ws(" ", a, b)`. If the text holds numbers, convert it first with `.cast("double")`.',
  },
};
