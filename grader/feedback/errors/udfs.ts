import type { Explanations } from "./explanation.ts";

export const udfErrors: Explanations = {
  "null-in-udf": {
    pattern: /^PythonException: .*^(Type|Attribute)Error: [^\n]*\b(NoneType|not None)\b/ms,
    pt: "Sua UDF tentou usar um `None`, que é como um nulo chega ao Python. O Spark chama a função também nas linhas com nulos. Trate esse caso primeiro, por exemplo com `if valor is None: return None`.",
    es: "Tu UDF intentó usar un `None`, que es como llega un nulo a Python. Spark llama a la función también en las filas con nulos. Trata ese caso primero, por ejemplo con `if valor is None: return None`.",
    en: "Your UDF tried to use a `None`, which is how a null reaches Python. Spark calls the function on rows with nulls too. Deal with that case first, for example with `if value is None: return None`.",
  },
  "udf-arguments": {
    pattern: /^PythonException: .*^TypeError: \S+\(\) (missing \d+ required|takes \d+) positional argument/ms,
    pt: "Uma função recebeu um número de argumentos diferente do que ela espera. Ao chamar a UDF, passe uma coluna para cada parâmetro, na mesma ordem.",
    es: "Una función recibió un número de argumentos distinto del que espera. Al llamar a la UDF, pasa una columna por cada parámetro, en el mismo orden.",
    en: "A function got a different number of arguments than it takes. When you call the UDF, pass one column for each parameter, in the same order.",
  },
  "spark-function-in-udf": {
    pattern: /^PythonException: .*\[SESSION_OR_CONTEXT_NOT_EXISTS\]/s,
    pt: "Dentro de uma UDF há valores comuns do Python, e não colunas, então as funções do Spark não servem ali. Use `texto.upper()` em vez de `F.upper(texto)`. Cuidado com `from pyspark.sql.functions import *`: ele troca `sum`, `max` e `round` pelas versões do Spark.",
    es: "Dentro de una UDF hay valores normales de Python, no columnas, así que las funciones de Spark no sirven ahí. Usa `texto.upper()` en vez de `F.upper(texto)`. Cuidado con `from pyspark.sql.functions import *`: cambia `sum`, `max` y `round` por las de Spark.",
    en: "Inside a UDF there are plain Python values, not columns, so Spark's functions do not work there. Use `text.upper()` in place of `F.upper(text)`. Beware of `from pyspark.sql.functions import *`: it replaces `sum`, `max` and `round` with Spark's.",
  },
  "frame-in-udf": {
    pattern: /^PicklingError: .*cannot use/s,
    pt: "Uma UDF roda longe do seu programa, sem acesso a DataFrames nem à sessão. Traga os dados de que ela precisa com um `join` e passe-os como colunas.",
    es: "Una UDF se ejecuta lejos de tu programa, sin acceso a los DataFrames ni a la sesión. Trae los datos que necesita con un `join` y pásalos como columnas.",
    en: "A UDF runs away from your program, with no access to DataFrames or the session. Bring the data that it needs in with a `join`, and pass it as columns.",
  },
  "udf-result-type": {
    pattern: /^PythonException: .*cannot become the declared type (?<type>[\w<>,:()]{1,80})/s,
    pt: "A UDF foi declarada como `{type}`, mas devolveu um valor de outro tipo. Confira cada `return` e corrija o valor ou o tipo declarado.",
    es: "La UDF se declaró como `{type}`, pero devolvió un valor de otro tipo. Revisa cada `return` y corrige el valor o el tipo declarado.",
    en: "The UDF was declared as `{type}`, but returned a value of another type. Check each `return`, and correct either the value or the declared type.",
  },
  "udf-declared-type": {
    pattern: /`returnType` must be DataType or str/,
    pt: 'O tipo de retorno precisa ser um tipo do Spark já criado: `IntegerType()`, com os parênteses, ou o texto `"int"`. O `int` do Python não serve.',
    es: 'El tipo de retorno debe ser un tipo de Spark ya creado: `IntegerType()`, con sus paréntesis, o el texto `"int"`. El `int` de Python no sirve.',
    en: 'The return type must be a Spark type that has been made: `IntegerType()`, with its parentheses, or the text `"int"`. Python\'s `int` will not do.',
  },
  "series-in-condition": {
    pattern: /A Series is neither true nor false/,
    pt: "Uma Series do pandas tem muitas linhas, e `if`, `and` e `or` esperam um valor só. Junte as condições com `&` e `|`, entre parênteses, e escolha os valores com `serie.where(condicao, outro)`.",
    es: "Una Series de pandas tiene muchas filas, pero `if`, `and` y `or` esperan un solo valor. Une las condiciones con `&` y `|`, entre paréntesis, y elige los valores con `serie.where(condicion, otro)`.",
    en: "A pandas Series holds many rows, and `if`, `and` and `or` want a single value. Join conditions with `&` and `|`, in parentheses, and choose values with `series.where(condition, other)`.",
  },
  "series-is-not-a-value": {
    pattern:
      /'Series' object has no attribute '(?<name>upper|lower|strip|split|title|startswith|endswith|year|month|day)'/,
    pt: "Uma pandas UDF recebe uma Series inteira, e não um valor por vez. Para chegar a `{name}`, passe por `.str` se for texto, ou por `.dt` se for data, como em `serie.str.upper()` e `serie.dt.year`.",
    es: "Una pandas UDF recibe una Series entera, no un valor cada vez. Para llegar a `{name}`, pasa por `.str` si es texto, o por `.dt` si es una fecha, como en `serie.str.upper()` y `serie.dt.year`.",
    en: "A pandas UDF gets a whole Series, not one value at a time. To reach `{name}`, go through `.str` for text or `.dt` for dates, as in `series.str.upper()` and `series.dt.year`.",
  },
};
