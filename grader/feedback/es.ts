import { esFiles } from "./files/es.ts";
import type { Feature, Messages } from "./findings.ts";
import { counted, listed, names, placeText } from "./phrases.ts";

function feature(wanted: Feature): string {
  switch (wanted.kind) {
    case "udf":
      return "una UDF";
    case "pandas_udf":
      return "una pandas UDF";
    case "cache":
      return "`cache()` o `persist()` en este mismo DataFrame";
    case "function":
      return `la función \`${wanted.name}\``;
    case "operator":
      return `la operación \`${wanted.name}\``;
    case "frame":
      return `\`${wanted.name}\` sobre una ventana que declare su marco con \`${wanted.frame}Between\``;
  }
}

const BLEMISHES = {
  spaces: "los espacios",
  case: "las mayúsculas",
  accents: "las tildes",
  unicode: "la forma Unicode de las letras con tilde",
};

export const es: Messages = {
  "program-error": ({ type, line, cell }) =>
    `Tu programa se detuvo con \`${type}\`${line === null ? "" : ` en la ${placeText("es", line, cell)}`}. Lee el mensaje del error: suele señalar la causa.`,
  "hidden-error": () =>
    "Tu programa funciona con la muestra, pero da error con otros datos. Relee el enunciado buscando valores que la muestra no tiene y prueba tu código con ellos.",
  "time-limit": () =>
    "Tu programa alcanzó el límite de tiempo. Busca un bucle que no termina o un join que multiplica las filas.",
  "memory-limit": () =>
    "Tu programa alcanzó el límite de memoria. Busca una lista, un texto o un DataFrame que no deja de crecer.",
  "output-limit": () => "Tu programa alcanzó el límite de salida. Busca un `print` o un `show` dentro de un bucle.",
  "answer-limit": () =>
    "Tu respuesta supera el límite de tamaño. Busca un join sin condición o un `explode` que multiplica las filas.",
  "nesting-limit": () =>
    "Tu programa alcanzó el límite de anidamiento. Busca una expresión o una consulta que un bucle no deja de alargar, o una función que se llama a sí misma sin fin.",
  "plan-limit": () =>
    "Tu programa alcanzó el límite de pasos de un DataFrame. Busca un `withColumn`, un `filter` o un `union` dentro de un bucle largo.",
  "files-limit": () =>
    "Tu programa alcanzó el límite de archivos escritos. Busca un `write` dentro de un bucle o un join que multiplica las filas.",
  unsupported: () =>
    "Tu programa usa algo que Faísca todavía no admite. No es un error tuyo y no gasta ningún intento: escribe ese paso de otra forma o pide a tu docente que lo corrija.",
  "inline-data-changed": () =>
    "Deja los datos del código inicial tal como están y pásalos a `createDataFrame`. En esa llamada ponemos otras filas para probar tu respuesta. No has gastado ningún intento.",
  ...esFiles,
  "right-but-stopped": () =>
    "Esta respuesta es correcta, pero la nota máxima exige que el programa llegue hasta el final.",
  "missing-variable": ({ variable, candidate }) =>
    `La variable \`${variable}\` no existe cuando termina tu programa. ` +
    (candidate === null
      ? "Asígnale el resultado, fuera de cualquier función."
      : `Si \`${candidate}\` es tu respuesta, ponle ese nombre.`),
  "missing-files": ({ path }) =>
    `No se escribió nada en \`${path}\` con el formato pedido. Revisa el formato y la ruta, letra por letra.`,
  "not-a-frame": ({ variable, found }) =>
    `\`${variable}\` debería ser un DataFrame de Spark, pero es de tipo \`${found}\`.` +
    (found === "NoneType"
      ? " `show()` imprime y devuelve `None`: asigna primero y muestra en la línea siguiente."
      : ""),
  "missing-columns": ({ columns }) =>
    `A tu respuesta le ${columns.length === 1 ? "falta la columna" : "faltan las columnas"} ${names("es", columns)}.`,
  "extra-columns": ({ columns, othersMissing }) =>
    `Tu respuesta tiene ${columns.length === 1 ? "una columna" : "columnas"} de más: ${names("es", columns)}. ` +
    (othersMissing
      ? "Si solo el nombre está mal, cámbialo con `alias` o `withColumnRenamed`."
      : "Usa `select` o `drop` para quedarte solo con lo que se pide."),
  "misspelt-column": ({ expected, actual }) =>
    `La columna \`${actual}\` debería llamarse \`${expected}\`. Cada letra cuenta, y también las mayúsculas, las tildes y los guiones bajos.`,
  "column-order": ({ columns }) => `Las columnas deben ir en este orden: ${names("es", columns)}.`,
  "column-type": ({ column, expected, actual }) =>
    `La columna \`${column}\` debería ser de tipo \`${expected}\`, pero es \`${actual}\`.` +
    (actual === "string" ? " Si viene de una UDF, declara el tipo de retorno: por defecto es `string`." : ""),
  "accepted-type": ({ column, expected, actual }) =>
    `La columna \`${column}\` es de tipo \`${actual}\`. La aceptamos, pero \`${expected}\` encaja mejor con esos valores: el tipo decide cómo se ordenan y se comparan.`,
  "rows-differ": ({ missing, extra, changed, columns }) =>
    `En la muestra, ${listed("es", [
      ...counted(changed, "# fila tiene", "# filas tienen").map(
        (rows) => `${rows} un valor incorrecto (en ${names("es", columns)})`,
      ),
      ...counted(missing, "falta # fila", "faltan # filas"),
      ...counted(extra, "sobra # fila", "sobran # filas"),
    ])}.`,
  "row-order": ({ columns }) =>
    `Las filas son correctas, pero su orden no. Ordena por ${names("es", columns)} en el último paso y revisa el sentido.`,
  "hidden-data": () =>
    "Tu respuesta acierta con la muestra, pero falla con otros datos que el enunciado permite. Piensa en los casos que la muestra no tiene: límites, empates, filas repetidas.",
  "earlier-files": () =>
    "Tu respuesta solo falla cuando ya hay archivos en la ruta de salida. Revisa el `mode` con el que escribes.",
  "rows-lost": () =>
    "Todas tus filas son correctas, pero algunas se perdieron por el camino. Busca un filtro demasiado estricto (`>` en vez de `>=`, o una comparación con un nulo) o un inner join que descarta las filas sin pareja.",
  "rows-not-filtered": () =>
    "Están todas las filas correctas, junto con otras que debían quedar fuera. Busca un filtro que falta o que deja pasar demasiado.",
  "rows-duplicated": () =>
    "Están las filas correctas, pero algunas aparecen más veces de las que deberían. Busca un join por una clave que se repite, un `union` de más o empates que se quedaron todos.",
  "repeats-dropped": () =>
    "Las filas repetidas deben seguir repetidas, y tu respuesta tiene menos. Busca un `distinct`, un `dropDuplicates` o un `groupBy` que las junta.",
  "one-column-wrong": ({ column }) =>
    `Solo está mal la columna \`${column}\`: las filas y las demás columnas son correctas. Mira el paso que la calcula.`,
  "udf-nulls": ({ column, everywhere }) =>
    `La columna \`${column}\` es nula ${everywhere ? "en todas las filas" : "donde debería tener valor"}. Una UDF da nulo cuando algún camino termina sin \`return\`, y puede darlo cuando lo que devuelve no es del tipo declarado.`,
  "unexpected-nulls": ({ column, everywhere }) =>
    `La columna \`${column}\` es nula ${everywhere ? "en todas las filas" : "donde debería tener valor"}. Busca un \`when\` sin \`otherwise\`, una operación con un nulo o un esquema que no encaja con el archivo.`,
  "number-as-text": ({ column, expected }) =>
    `La columna \`${column}\` guarda números como texto, y así "10" va antes que "9". Conviértela con \`.cast("${expected}")\` o dale su tipo en el origen: en el esquema del CSV o en el tipo de retorno de la UDF.`,
  "column-in-text": ({ column }) =>
    `El texto de \`${column}\` contiene la descripción de una columna, no sus valores: una f-string o \`str()\` se ejecuta una sola vez, antes de que Spark lea ninguna fila. Construye el texto con \`F.concat\` o \`F.format_string\`.`,
  "text-differs": ({ column, by }) =>
    `El texto de \`${column}\` está casi bien: solo difiere en ${listed(
      "es",
      by.map((each) => BLEMISHES[each]),
    )}. ` +
    (by.includes("unicode")
      ? "Parece igual, pero un texto pegado puede traer la tilde separada de su letra: vuelve a escribirlo."
      : "Compáralo con el enunciado, carácter por carácter."),
  "never-assigned": ({ method, line, cell }) =>
    `En la ${placeText("es", line, cell)}, el resultado de \`${method}\` no se asigna a nada. Un DataFrame nunca cambia: cada paso devuelve uno nuevo, que guardas con \`nombre = ...\`.`,
  "must-use": (params) =>
    `Esta respuesta debe usar ${feature(params.feature)}. Solo cuentan los pasos que llevan a ella.`,
  "must-not-use": (params) => `Esta respuesta no puede usar ${feature(params.feature)}.`,
  "known-mistake": ({ explanation }) => explanation.es,
  "too-many-cases": ({ limit, actual }) =>
    `Escribiste ${actual} filas de prueba y el máximo es ${limit}. Quédate con las que prueban cosas distintas.`,
  "unusable-cases": () =>
    "La regla correcta no puede ejecutarse con tus filas de prueba. Usa solo valores que el enunciado permite y revisa si hay nulos.",
  "uncaught-rules": ({ caught, total }) =>
    `Tus filas descubren ${caught} de las ${total} reglas incorrectas. Prueba todas las ramas, los dos lados de cada umbral y el propio umbral.`,
};
