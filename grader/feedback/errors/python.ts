import type { Explanations } from "./explanation.ts";

export const pythonErrors: Explanations = {
  "functions-not-imported": {
    pattern:
      /NameError: name '(?<name>col|lit|when|udf|pandas_udf|expr|avg|desc|concat|explode|row_number|rank|dense_rank|lag|lead|datediff|to_date|current_date)' is not defined/,
    pt: "Para usar a função `{name}` do Spark, importe-a no começo do arquivo: `from pyspark.sql.functions import {name}`. Se você já importou `functions as F`, escreva `F.{name}`.",
    es: "Para usar la función `{name}` de Spark, impórtala al principio del archivo: `from pyspark.sql.functions import {name}`. Si ya importaste `functions as F`, escribe `F.{name}`.",
    en: "To use Spark's function `{name}`, import it at the top of the file: `from pyspark.sql.functions import {name}`. If you have imported `functions as F`, write `F.{name}`.",
  },
  "type-not-imported": {
    pattern:
      /NameError: name '(?<name>(String|Integer|Long|Float|Double|Boolean|Date|Timestamp|Decimal|Array|Map|Struct)Type|StructField)' is not defined/,
    pt: "Os tipos do Spark precisam ser importados: `from pyspark.sql.types import {name}`.",
    es: "Los tipos de Spark hay que importarlos: `from pyspark.sql.types import {name}`.",
    en: "Spark's types must be imported: `from pyspark.sql.types import {name}`.",
  },
  "sql-not-imported": {
    pattern: /(NameError: name|ImportError: cannot import name) '(F|Window|Row|SparkSession)'/,
    pt: "Esse nome vem de `pyspark.sql`. No começo do arquivo, importe o que for usar: `from pyspark.sql import Row, SparkSession, Window, functions as F`.",
    es: "Ese nombre viene de `pyspark.sql`. Al principio del archivo, importa lo que vayas a usar: `from pyspark.sql import Row, SparkSession, Window, functions as F`.",
    en: "That name comes from `pyspark.sql`. At the top of the file, import what you use: `from pyspark.sql import Row, SparkSession, Window, functions as F`.",
  },
  "undefined-name": {
    pattern: /NameError: name '(?<name>[^']{1,80})' is not defined/,
    pt: "O Python ainda não conhece `{name}` quando chega aqui. O programa roda do zero, de cima para baixo: confira a grafia e se a definição ou o `import` vem antes. Se é o nome de uma coluna, faltam as aspas.",
    es: "Python aún no conoce `{name}` cuando llega aquí. El programa se ejecuta desde cero, de arriba abajo: revisa cómo lo escribiste y si su definición o su `import` va antes. Si es el nombre de una columna, faltan las comillas.",
    en: "Python does not know `{name}` yet when it gets here. The program runs from scratch, top to bottom: check the spelling, and that its definition or `import` comes first. If it is a column's name, it needs quotes.",
  },
  "datetime-module": {
    pattern: /AttributeError: module 'datetime' has no attribute '(?<name>now|today|strptime|fromisoformat)'/,
    pt: "`datetime` é o nome do módulo e também de uma classe dentro dele, e `{name}` é da classe. Importe-a com `from datetime import datetime`.",
    es: "`datetime` es el nombre del módulo y también de una clase que hay dentro, y `{name}` es de la clase. Impórtala con `from datetime import datetime`.",
    en: "`datetime` is the name of the module and also of a class inside it, and `{name}` belongs to the class. Import it with `from datetime import datetime`.",
  },
  "text-for-date": {
    pattern: /AttributeError: 'str' object has no attribute '(?<name>year|month|day)'/,
    pt: "Este valor parece uma data, mas é um texto, e um texto não tem `{name}`. Converta-o antes, com `date.fromisoformat(texto)`.",
    es: "Este valor parece una fecha, pero es un texto, y un texto no tiene `{name}`. Conviértelo antes, con `date.fromisoformat(texto)`.",
    en: "This value looks like a date but is a text, and a text has no `{name}`. Convert it first, with `date.fromisoformat(text)`.",
  },
  "strptime-format": {
    pattern: /ValueError: time data .* does not match format/,
    pt: "O formato do `strptime` precisa seguir o texto, na mesma ordem e com os mesmos separadores. No Python, `2024-12-31` é `%Y-%m-%d`; `yyyy-MM-dd` é a notação do Spark.",
    es: "El formato de `strptime` debe seguir el texto, en el mismo orden y con los mismos separadores. En Python, `2024-12-31` es `%Y-%m-%d`; `yyyy-MM-dd` es la notación de Spark.",
    en: "The format of `strptime` must follow the text, in the same order and with the same separators. In Python, `2024-12-31` is `%Y-%m-%d`; `yyyy-MM-dd` is Spark's notation.",
  },
  "date-and-datetime": {
    pattern:
      /TypeError: (?=[^\n]*datetime\.datetime\b)(?=[^\n]*datetime\.date\b)(unsupported operand|can't compare|'[<>]=?' not supported)/,
    pt: "Um `datetime` tem hora e um `date` não, e o Python não os mistura. Tire a hora com `.date()`, ou use `date.today()` em vez de `datetime.now()`.",
    es: "Un `datetime` tiene hora y un `date` no, y Python no los mezcla. Quita la hora con `.date()`, o usa `date.today()` en vez de `datetime.now()`.",
    en: "A `datetime` has a time of day and a `date` has none, and Python does not mix them. Drop the time with `.date()`, or use `date.today()` in place of `datetime.now()`.",
  },
  "text-plus-number": {
    pattern: /TypeError: can only concatenate str \(not "(int|float)"\)/,
    pt: "O Python não soma texto com número. Para montar uma frase, converta o número com `str(n)` ou use uma f-string. Para fazer uma conta, converta o texto com `int(texto)` ou `float(texto)`.",
    es: "Python no suma un texto con un número. Para formar una frase, convierte el número con `str(n)` o usa una f-string. Para calcular, convierte el texto con `int(texto)` o `float(texto)`.",
    en: "Python does not add a text and a number. To build a sentence, convert the number with `str(n)` or use an f-string. To compute, convert the text with `int(text)` or `float(text)`.",
  },
  "missing-key": {
    pattern: /^KeyError: /m,
    pt: "Essa chave não está no dicionário. Confira a grafia e os acentos. Se os dados podem trazer outros valores, use `dicionario.get(chave, padrao)`.",
    es: "Esa clave no está en el diccionario. Revisa cómo la escribiste, con sus tildes. Si los datos pueden traer otros valores, usa `diccionario.get(clave, por_defecto)`.",
    en: "That key is not in the dictionary. Check its spelling and accents. If the data may hold other values, use `dictionary.get(key, default)`.",
  },
  "single-equals": {
    pattern: /^SyntaxError: .*meant ["']==["']/,
    pt: "Um `=` só atribui um valor a um nome. Para comparar, são dois: `==`.",
    es: "Un solo `=` asigna un valor a un nombre. Para comparar hacen falta dos: `==`.",
    en: "A single `=` assigns a value to a name. To compare, it takes two: `==`.",
  },
  "unclosed-bracket": {
    pattern: /^SyntaxError: '(?<bracket>[([{])' was never closed/,
    pt: "Um `{bracket}` foi aberto nesta linha e nunca foi fechado. Conte os que abrem e os que fecham; em chamadas aninhadas, costuma faltar o último.",
    es: "En esta línea se abrió un `{bracket}` que nunca se cerró. Cuenta los que abren y los que cierran; en las llamadas anidadas suele faltar el último.",
    en: "A `{bracket}` was opened on this line and never closed. Count those that open and those that close; in nested calls it is usually the last that is missing.",
  },
  "curly-quotes": {
    pattern: /^SyntaxError: invalid character '[“”‘’]'/,
    pt: "Estas aspas são curvas, das que vêm ao copiar de um slide ou de um PDF. Apague-as e digite aspas retas.",
    es: "Estas comillas son tipográficas, de las que aparecen al copiar de una diapositiva o de un PDF. Bórralas y escribe comillas rectas.",
    en: "These are curly quotes, the kind that come with text copied from a slide or a PDF. Delete them and type straight ones.",
  },
  "invisible-character": {
    pattern: /^SyntaxError: invalid non-printable character/,
    pt: "Há um caractere invisível nesta linha, em geral um espaço especial que veio junto com código copiado de uma página. Apague os espaços da linha e digite-os de novo.",
    es: "Hay un carácter invisible en esta línea, normalmente un espacio especial que vino con código copiado de una página. Borra los espacios de la línea y vuelve a escribirlos.",
    en: "There is an invisible character on this line, usually a special space that came with code copied from a page. Delete the line's spaces and type them again.",
  },
  "broken-chain": {
    pattern: /^(Indentation|Syntax)Error: (unexpected indent|invalid syntax)/,
    line: /^\s*\.[a-z]/i,
    pt: "Para o Python, o comando terminou na linha de cima. Para continuar uma cadeia de métodos em várias linhas, ponha a cadeia inteira entre parênteses.",
    es: "Para Python, la instrucción terminó en la línea de arriba. Para seguir una cadena de métodos en varias líneas, pon la cadena entera entre paréntesis.",
    en: "To Python, the statement ended on the line above. To carry a chain of methods over several lines, put the whole chain in parentheses.",
  },
  indentation: {
    pattern: /^(Indentation|Tab)Error/,
    pt: "No Python, o recuo define os blocos. Depois de uma linha que termina em `:`, avance quatro espaços, e alinhe entre si as linhas do mesmo bloco. Não misture tabulações e espaços.",
    es: "En Python, la sangría define los bloques. Tras una línea que termina en `:`, avanza cuatro espacios, y alinea entre sí las líneas del mismo bloque. No mezcles tabulaciones y espacios.",
    en: "In Python, indentation makes the blocks. After a line that ends in `:`, move in by four spaces, and line up the lines of one block. Do not mix tabs and spaces.",
  },
  "no-keyboard": {
    pattern: /^EOFError: EOF when reading a line/,
    pt: "Ninguém digita nada enquanto seu programa roda, então o `input()` fica sem resposta. Escreva o valor direto no código.",
    es: "Nadie teclea nada mientras se ejecuta tu programa, así que `input()` se queda sin respuesta. Escribe el valor directamente en el código.",
    en: "No one types anything while your program runs, so `input()` gets no answer. Write the value in the code itself.",
  },
};
