import type { Explanations } from "./explanation.ts";

export const dataErrors: Explanations = {
  "unknown-type": {
    pattern: /\[UNSUPPORTED_DATATYPE\]/,
    pt: "Os tipos do Spark têm nomes próprios: `string` (e não `str`), `boolean` (e não `bool`), `int`, `long`, `double`, `date` e `array<int>`.",
    es: "Los tipos de Spark tienen sus propios nombres: `string` (no `str`), `boolean` (no `bool`), `int`, `long`, `double`, `date` y `array<int>`.",
    en: "Spark's types have names of their own: `string` (not `str`), `boolean` (not `bool`), `int`, `long`, `double`, `date` and `array<int>`.",
  },
  "value-against-schema": {
    pattern: /\[(FIELD_DATA_TYPE_UNACCEPTABLE\w*|CANNOT_MERGE_TYPE)\]/,
    pt: "O `createDataFrame` não converte valores: todos os de uma coluna precisam ser do tipo dela. Numa coluna `double`, escreva `20.0` em vez de `20`; numa coluna `date`, use `datetime.date` em vez de texto.",
    es: "`createDataFrame` no convierte valores: todos los de una columna deben ser de su tipo. En una columna `double`, escribe `20.0` en vez de `20`; en una `date`, usa `datetime.date` en vez de texto.",
    en: "`createDataFrame` does not convert values: all those of a column must be of its type. In a `double` column, write `20.0` for `20`; in a `date` column, use `datetime.date` and not text.",
  },
  "rows-not-tuples": {
    pattern: /\[CANNOT_INFER_SCHEMA_FOR_TYPE\]/,
    pt: "Cada linha precisa ser uma tupla, mesmo com uma coluna só. É a vírgula que faz a tupla: `[(1,), (2,)]`.",
    es: "Cada fila debe ser una tupla, aunque haya una sola columna. Es la coma la que hace la tupla: `[(1,), (2,)]`.",
    en: "Each row must be a tuple, even with a single column. It is the comma that makes the tuple: `[(1,), (2,)]`.",
  },
  "type-unknown": {
    pattern: /\[(CANNOT_DETERMINE_TYPE|CANNOT_INFER_EMPTY_SCHEMA)\]/,
    pt: 'O Spark deduz os tipos olhando os valores, e aqui não há valor para olhar. Informe o esquema: `spark.createDataFrame(linhas, "nome string, nota int")`.',
    es: 'Spark deduce los tipos mirando los valores, y aquí no hay ninguno que mirar. Indica el esquema: `spark.createDataFrame(filas, "nombre string, nota int")`.',
    en: 'Spark works types out from the values, and here there is none to look at. Give the schema: `spark.createDataFrame(rows, "name string, mark int")`.',
  },
  "path-not-found": {
    pattern: /\[PATH_NOT_FOUND\]|^FileNotFoundError/,
    pt: "Não há nada nesse caminho. Os arquivos do seu computador não existem aqui: copie o caminho do enunciado, letra por letra.",
    es: "No hay nada en esa ruta. Los archivos de tu equipo no existen aquí: copia la ruta del enunciado, letra por letra.",
    en: "There is nothing at that path. The files on your own computer do not exist here: copy the path from the statement, letter by letter.",
  },
  "path-exists": {
    pattern: /\[PATH_ALREADY_EXISTS\]/,
    pt: 'Por segurança, o Spark não grava onde já existem dados. Para substituí-los, peça isso: `df.write.mode("overwrite")`.',
    es: 'Por seguridad, Spark no escribe donde ya hay datos. Para reemplazarlos, pídelo: `df.write.mode("overwrite")`.',
    en: 'To be safe, Spark does not write where there is data already. To replace it, say so: `df.write.mode("overwrite")`.',
  },
  "bad-cast": {
    pattern: /\[CAST_INVALID_INPUT\]/,
    pt: "Um texto não pôde ser convertido, num `cast` ou numa conta ou comparação com outro tipo. Confira se a coluna é a certa. Se há valores sujos, limpe-os antes, ou use `try_cast`, que os troca por nulo.",
    es: "Un texto no se pudo convertir, en un `cast` o en una operación o comparación con otro tipo. Comprueba que es la columna correcta. Si hay valores sucios, límpialos antes, o usa `try_cast`, que los cambia por nulo.",
    en: "A text could not be converted, in a `cast` or in a sum or a comparison with another type. Check that it is the right column. If some values are dirty, clean them first, or use `try_cast`, which makes them null.",
  },
  "divide-by-zero": {
    pattern: /\[(DIVIDE|REMAINDER)_BY_ZERO\]/,
    pt: "Em alguma linha o divisor é zero. Decida o que deve acontecer nesse caso: `F.try_divide(a, b)` dá nulo, e com `F.when(b != 0, a / b).otherwise(...)` você escolhe o valor.",
    es: "En alguna fila el divisor es cero. Decide qué debe pasar en ese caso: `F.try_divide(a, b)` da nulo, y con `F.when(b != 0, a / b).otherwise(...)` eliges tú el valor.",
    en: "In some row the divisor is zero. Decide what should happen then: `F.try_divide(a, b)` gives null, and with `F.when(b != 0, a / b).otherwise(...)` you choose the value.",
  },
  "array-index": {
    pattern: /\[INVALID_ARRAY_INDEX\w*\]/,
    pt: "Algum array é curto demais para essa posição, talvez vazio. `array[0]` conta a partir de 0, e `element_at`, a partir de 1. `F.get(array, posicao)` dá nulo quando o elemento não existe.",
    es: "Algún array es demasiado corto para esa posición, quizá está vacío. `array[0]` cuenta desde 0, y `element_at`, desde 1. `F.get(array, posicion)` da nulo cuando el elemento no existe.",
    en: "Some array is too short for that position, perhaps empty. `array[0]` counts from 0, and `element_at` from 1. `F.get(array, position)` gives null where there is no such element.",
  },
  "date-pattern": {
    pattern: /\[(CANNOT_PARSE_TIMESTAMP|INCONSISTENT_BEHAVIOR_CROSS_VERSION\.\w*DATETIME\w*)\]/,
    pt: "O padrão precisa descrever a data exatamente como ela é escrita, com os mesmos separadores. No Spark, `yyyy` é o ano, `MM` o mês, `dd` o dia e `mm` os minutos: `31/12/2024` é `dd/MM/yyyy`.",
    es: "El patrón debe describir la fecha tal como se escribe, con los mismos separadores. En Spark, `yyyy` es el año, `MM` el mes, `dd` el día y `mm` los minutos: `31/12/2024` es `dd/MM/yyyy`.",
    en: "The pattern must describe the date just as it is written, with the same separators. In Spark, `yyyy` is the year, `MM` the month, `dd` the day and `mm` the minutes: `31/12/2024` is `dd/MM/yyyy`.",
  },
  overflow: {
    pattern: /\[ARITHMETIC_OVERFLOW\]/,
    pt: 'O resultado não cabe no tipo da coluna: um `int` vai só até uns 2 bilhões. Converta antes da conta, com `.cast("long")` ou `.cast("double")`.',
    es: 'El resultado no cabe en el tipo de la columna: un `int` solo llega a unos 2000 millones. Convierte antes de operar, con `.cast("long")` o `.cast("double")`.',
    en: 'The result does not fit in the column\'s type: an `int` only goes up to about 2 billion. Convert before you compute, with `.cast("long")` or `.cast("double")`.',
  },
};
