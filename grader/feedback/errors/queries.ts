import type { Explanations } from "./explanation.ts";

export const queryErrors: Explanations = {
  "not-grouped": {
    pattern: /\[MISSING_AGGREGATION\]/,
    pt: "Cada grupo vira uma linha só, e esta coluna pode ter vários valores dentro dele. Agrupe por ela também, ou diga como resumi-la, com `max`, `sum` ou `first`.",
    es: "Cada grupo se convierte en una sola fila, y esta columna puede tener varios valores dentro de él. Agrupa también por ella, o di cómo resumirla, con `max`, `sum` o `first`.",
    en: "Each group becomes a single row, and this column may have several values within it. Group by it too, or say how to sum it up, with `max`, `sum` or `first`.",
  },
  "aggregate-beside-rows": {
    pattern: /\[MISSING_GROUP_BY\]/,
    pt: "Uma agregação reduz muitas linhas a uma, então não cabe ao lado de colunas comuns. Para uma linha por grupo, use `groupBy(...).agg(...)`. Para manter todas as linhas, aplique-a sobre uma janela, com `.over(Window.partitionBy(...))`.",
    es: "Una agregación reduce muchas filas a una, así que no cabe junto a columnas normales. Para una fila por grupo, usa `groupBy(...).agg(...)`. Para conservar todas las filas, aplícala sobre una ventana, con `.over(Window.partitionBy(...))`.",
    en: "An aggregate turns many rows into one, so it cannot stand beside plain columns. For one row per group, use `groupBy(...).agg(...)`. To keep every row, apply it over a window, with `.over(Window.partitionBy(...))`.",
  },
  "aggregate-in-filter": {
    pattern: /\[INVALID_WHERE_CONDITION\]/,
    pt: "O filtro olha uma linha de cada vez, antes de qualquer total existir. Agregue primeiro, dê um nome ao resultado e filtre por esse nome. Em SQL, use `HAVING`.",
    es: "El filtro mira las filas de una en una, antes de que exista ningún total. Agrega primero, ponle nombre al resultado y filtra por ese nombre. En SQL, usa `HAVING`.",
    en: "A filter looks at one row at a time, before any total exists. Aggregate first, name the result, and filter on that name. In SQL, use `HAVING`.",
  },
  "window-in-filter": {
    pattern: /\[WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE\]/,
    pt: "Uma função de janela não pode ficar dentro do filtro. São dois passos: crie a coluna com `withColumn` (em SQL, numa subconsulta) e depois filtre por ela.",
    es: "Una función de ventana no puede ir dentro del filtro. Son dos pasos: crea la columna con `withColumn` (en SQL, en una subconsulta) y después filtra por ella.",
    en: "A window function cannot stand inside the filter. It takes two steps: make the column with `withColumn` (in SQL, in a subquery), and then filter on it.",
  },
  "window-missing": {
    pattern: /\[WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE\]/,
    pt: 'Esta função compara cada linha com as vizinhas e precisa saber quais são e em que ordem. Complete-a com `.over(Window.partitionBy("grupo").orderBy("ordem"))`.',
    es: 'Esta función compara cada fila con sus vecinas y necesita saber cuáles son y en qué orden van. Complétala con `.over(Window.partitionBy("grupo").orderBy("orden"))`.',
    en: 'This function compares each row with its neighbours, and needs to know which they are and in what order. Finish it with `.over(Window.partitionBy("group").orderBy("order"))`.',
  },
  "window-unordered": {
    pattern: /\[WINDOW_FUNCTION_FRAME_NOT_ORDERED\]/,
    pt: "Sem uma ordem, não existe primeira linha nem linha anterior. Acrescente `orderBy` à própria janela: ordenar o DataFrame antes não basta.",
    es: "Sin un orden no hay primera fila ni fila anterior. Añade `orderBy` a la propia ventana: ordenar antes el DataFrame no basta.",
    en: "Without an order there is no first row and no previous one. Add `orderBy` to the window itself: sorting the DataFrame beforehand is not enough.",
  },
  "window-misplaced": {
    pattern: /\[UNSUPPORTED_EXPR_FOR_WINDOW\]/,
    pt: 'O `.over(janela)` vem logo depois da função que percorre as linhas, e as outras contas ficam por fora: `F.round(F.sum("valor").over(janela), 2)`.',
    es: '`.over(ventana)` va justo después de la función que recorre las filas, y las demás operaciones quedan por fuera: `F.round(F.sum("valor").over(ventana), 2)`.',
    en: '`.over(window)` goes straight after the function that runs over the rows, and any other step goes around it: `F.round(F.sum("value").over(window), 2)`.',
  },
  "aggregate-start": {
    pattern: /\[DATATYPE_MISMATCH\.UNEXPECTED_INPUT_TYPE\] Cannot resolve "(aggregate|reduce)\(/,
    pt: 'O `aggregate` recebe um array e um valor inicial, e cada passo precisa devolver o mesmo tipo desse valor. `0` é um `int`, mas a soma pode ser `long` ou `double`. Comece com `F.lit(0).cast("long")` ou `F.lit(0.0)`; em SQL, com `0L` ou `0D`.',
    es: '`aggregate` recibe un array y un valor inicial, y cada paso debe devolver el mismo tipo que ese valor. `0` es un `int`, pero la suma puede ser `long` o `double`. Empieza con `F.lit(0).cast("long")` o `F.lit(0.0)`; en SQL, con `0L` o `0D`.',
    en: '`aggregate` takes an array and a starting value, and each step must return that value\'s very type. `0` is an `int`, but the sum may be a `long` or a `double`. Start from `F.lit(0).cast("long")` or `F.lit(0.0)`; in SQL, from `0L` or `0D`.',
  },
  "filter-not-boolean": {
    pattern: /\[DATATYPE_MISMATCH\.FILTER_NOT_BOOLEAN\]/,
    pt: 'Um filtro precisa de verdadeiro ou falso em cada linha. Escreva a comparação completa, como `F.col("n") > 0`. Se a condição vem de uma UDF, declare-a como `"boolean"`: o padrão é texto.',
    es: 'Un filtro necesita verdadero o falso en cada fila. Escribe la comparación completa, como `F.col("n") > 0`. Si la condición viene de una UDF, declárala como `"boolean"`: por defecto es texto.',
    en: 'A filter needs true or false for each row. Write the whole comparison, such as `F.col("n") > 0`. If the condition comes from a UDF, declare it as `"boolean"`: the default is text.',
  },
  "wrong-argument-type": {
    pattern: /\[DATATYPE_MISMATCH\./,
    pt: "Esta operação recebeu uma coluna de um tipo que ela não aceita. Veja os tipos com `df.printSchema()`, confira a ordem dos argumentos e, se preciso, converta com `.cast(...)`.",
    es: "Esta operación recibió una columna de un tipo que no acepta. Mira los tipos con `df.printSchema()`, revisa el orden de los argumentos y, si hace falta, convierte con `.cast(...)`.",
    en: "This operation got a column of a type that it does not take. Look at the types with `df.printSchema()`, check the order of the arguments and, if need be, convert with `.cast(...)`.",
  },
  "unknown-view": {
    pattern: /\[TABLE_OR_VIEW_NOT_FOUND\]/,
    pt: 'O SQL não enxerga as variáveis do Python, só tabelas e views. Confira o nome e, se for um DataFrame, registre-o antes da consulta com `df.createOrReplaceTempView("nome")`.',
    es: 'SQL no ve las variables de Python, solo tablas y vistas. Revisa el nombre y, si es un DataFrame, regístralo antes de la consulta con `df.createOrReplaceTempView("nombre")`.',
    en: 'SQL cannot see Python\'s variables, only tables and views. Check the name and, if it is a DataFrame, register it before the query with `df.createOrReplaceTempView("name")`.',
  },
  "unknown-function": {
    pattern: /\[UNRESOLVED_ROUTINE\]/,
    pt: 'O SQL não conhece essa função. Confira a grafia. Se a função é sua, registre-a antes com `spark.udf.register("nome", funcao, "tipo")`.',
    es: 'SQL no conoce esa función. Revisa cómo la escribiste. Si la función es tuya, regístrala antes con `spark.udf.register("nombre", funcion, "tipo")`.',
    en: 'SQL does not know that function. Check its spelling. If the function is yours, register it first with `spark.udf.register("name", function, "type")`.',
  },
  "sql-syntax": {
    pattern: /\[PARSE_SYNTAX_ERROR\]/,
    pt: "O Spark não conseguiu ler este SQL. O problema costuma estar logo antes do ponto marcado: uma vírgula a mais ou a menos, um parêntese aberto ou um nome com espaço fora de crases.",
    es: "Spark no pudo leer este SQL. El problema suele estar justo antes del punto marcado: una coma de más o de menos, un paréntesis sin cerrar o un nombre con espacios sin acentos graves alrededor.",
    en: "Spark could not read this SQL. The trouble is usually just before the marked spot: a comma too many or too few, an open parenthesis, or a name with a space and no backticks around it.",
  },
};
