import { ptFiles } from "./files/pt.ts";
import type { Feature, Messages } from "./findings.ts";
import { counted, listed, names, placeText } from "./phrases.ts";

function feature(wanted: Feature): string {
  switch (wanted.kind) {
    case "udf":
      return "uma UDF";
    case "pandas_udf":
      return "uma pandas UDF";
    case "cache":
      return "`cache()` ou `persist()` neste mesmo DataFrame";
    case "function":
      return `a função \`${wanted.name}\``;
    case "operator":
      return `a operação \`${wanted.name}\``;
    case "frame":
      return `\`${wanted.name}\` sobre uma janela que declare seu frame com \`${wanted.frame}Between\``;
  }
}

const BLEMISHES = {
  spaces: "espaços",
  case: "maiúsculas",
  accents: "acentos",
  unicode: "codificação Unicode das letras acentuadas",
};

export const pt: Messages = {
  "program-error": ({ type, line, cell }) =>
    `Seu programa parou com \`${type}\`${line === null ? "" : ` na ${placeText("pt", line, cell)}`}. Leia a mensagem do erro: ela costuma apontar a causa.`,
  "hidden-error": () =>
    "Seu programa roda com a amostra, mas dá erro com outros dados. Releia o enunciado procurando valores que a amostra não tem e teste seu código com eles.",
  "time-limit": () =>
    "Seu programa atingiu o limite de tempo. Procure um laço que nunca termina ou um join que multiplica as linhas.",
  "memory-limit": () =>
    "Seu programa atingiu o limite de memória. Procure uma lista, um texto ou um DataFrame que não para de crescer.",
  "output-limit": () => "Seu programa atingiu o limite de saída. Procure um `print` ou um `show` dentro de um laço.",
  "answer-limit": () =>
    "Sua resposta passa do limite de tamanho. Procure um join sem condição ou um `explode` que multiplica as linhas.",
  "nesting-limit": () =>
    "Seu programa atingiu o limite de aninhamento. Procure uma expressão ou consulta que um laço não para de aumentar, ou uma função que chama a si mesma sem parar.",
  "plan-limit": () =>
    "Seu programa atingiu o limite de etapas de um DataFrame. Procure um `withColumn`, um `filter` ou um `union` dentro de um laço longo.",
  "files-limit": () =>
    "Seu programa atingiu o limite de arquivos gravados. Procure um `write` dentro de um laço ou um join que multiplica as linhas.",
  unsupported: () =>
    "Seu programa usa algo que o Faísca ainda não suporta. O erro não é seu e não gasta tentativa: escreva esse passo de outro jeito ou peça a correção a quem dá a aula.",
  "inline-data-changed": () =>
    "Mantenha os dados do código inicial como estão e passe-os ao `createDataFrame`. É nessa chamada que colocamos outras linhas para testar sua resposta. Nenhuma tentativa foi gasta.",
  ...ptFiles,
  "right-but-stopped": () => "Esta resposta está certa, mas a nota máxima exige que o programa rode até o fim.",
  "missing-variable": ({ variable, candidate }) =>
    `A variável \`${variable}\` não existe quando seu programa termina. ` +
    (candidate === null
      ? "Atribua o resultado a ela, fora de qualquer função."
      : `Se \`${candidate}\` é a sua resposta, use esse nome para ela.`),
  "missing-files": ({ path }) =>
    `Nada foi gravado em \`${path}\` no formato pedido. Confira o formato e o caminho, letra por letra.`,
  "not-a-frame": ({ variable, found }) =>
    `\`${variable}\` deveria ser um DataFrame do Spark, mas é do tipo \`${found}\`.` +
    (found === "NoneType" ? " O `show()` imprime e devolve `None`: atribua primeiro e mostre na linha seguinte." : ""),
  "missing-columns": ({ columns }) =>
    `${columns.length === 1 ? "Falta a coluna" : "Faltam as colunas"} ${names("pt", columns)} na sua resposta.`,
  "extra-columns": ({ columns, othersMissing }) =>
    `Sua resposta tem ${columns.length === 1 ? "uma coluna" : "colunas"} a mais: ${names("pt", columns)}. ` +
    (othersMissing
      ? "Se só o nome está errado, troque-o com `alias` ou `withColumnRenamed`."
      : "Use `select` ou `drop` para ficar só com o que foi pedido."),
  "misspelt-column": ({ expected, actual }) =>
    `A coluna \`${actual}\` deveria se chamar \`${expected}\`. Cada letra conta, assim como maiúsculas, acentos e sublinhados.`,
  "column-order": ({ columns }) => `As colunas devem vir nesta ordem: ${names("pt", columns)}.`,
  "column-type": ({ column, expected, actual }) =>
    `A coluna \`${column}\` deveria ser do tipo \`${expected}\`, mas é \`${actual}\`.` +
    (actual === "string" ? " Se ela vem de uma UDF, declare o tipo de retorno: o padrão é `string`." : ""),
  "accepted-type": ({ column, expected, actual }) =>
    `A coluna \`${column}\` é do tipo \`${actual}\`. Nós aceitamos, mas \`${expected}\` combina melhor com esses valores: é o tipo que decide como eles são ordenados e comparados.`,
  "rows-differ": ({ missing, extra, changed, columns }) =>
    `Na amostra, ${listed("pt", [
      ...counted(changed, "# linha tem", "# linhas têm").map(
        (rows) => `${rows} valor errado (em ${names("pt", columns)})`,
      ),
      ...counted(missing, "falta # linha", "faltam # linhas"),
      ...counted(extra, "sobra # linha", "sobram # linhas"),
    ])}.`,
  "row-order": ({ columns }) =>
    `As linhas estão certas, mas a ordem não. Ordene por ${names("pt", columns)} no último passo e confira o sentido.`,
  "hidden-data": () =>
    "Sua resposta acerta a amostra, mas erra com outros dados que o enunciado permite. Pense nos casos que a amostra não tem: limites, empates, linhas repetidas.",
  "earlier-files": () =>
    "Sua resposta só erra quando já existem arquivos no caminho de saída. Confira o `mode` usado na gravação.",
  "rows-lost": () =>
    "Todas as suas linhas estão certas, mas algumas se perderam no caminho. Procure um filtro rígido demais (`>` no lugar de `>=`, ou uma comparação com nulo) ou um inner join que descarta as linhas sem par.",
  "rows-not-filtered": () =>
    "Todas as linhas certas estão aí, junto com outras que deveriam ter ficado de fora. Procure um filtro que falta ou que deixa passar demais.",
  "rows-duplicated": () =>
    "As linhas certas estão aí, mas algumas aparecem mais vezes do que deveriam. Procure um join por uma chave que se repete, um `union` a mais ou empates que ficaram todos.",
  "repeats-dropped": () =>
    "Linhas repetidas devem continuar repetidas, e sua resposta tem menos delas. Procure um `distinct`, um `dropDuplicates` ou um `groupBy` que as junta.",
  "one-column-wrong": ({ column }) =>
    `Só a coluna \`${column}\` está errada: as linhas e as outras colunas estão certas. Olhe o passo que a calcula.`,
  "udf-nulls": ({ column, everywhere }) =>
    `A coluna \`${column}\` está nula ${everywhere ? "em todas as linhas" : "onde deveria ter valor"}. Uma UDF dá nulo quando algum caminho termina sem \`return\`, e pode dar nulo quando o que ela devolve não é do tipo declarado.`,
  "unexpected-nulls": ({ column, everywhere }) =>
    `A coluna \`${column}\` está nula ${everywhere ? "em todas as linhas" : "onde deveria ter valor"}. Procure um \`when\` sem \`otherwise\`, uma conta com nulo ou um esquema que não combina com o arquivo.`,
  "number-as-text": ({ column, expected }) =>
    `A coluna \`${column}\` guarda números como texto, e assim "10" vem antes de "9". Converta com \`.cast("${expected}")\` ou defina o tipo na origem: no esquema do CSV ou no tipo de retorno da UDF.`,
  "column-in-text": ({ column }) =>
    `O texto de \`${column}\` traz a descrição de uma coluna, e não os valores dela: uma f-string ou \`str()\` roda uma vez só, antes de o Spark ler qualquer linha. Monte o texto com \`F.concat\` ou \`F.format_string\`.`,
  "text-differs": ({ column, by }) =>
    `O texto de \`${column}\` está quase certo: só há diferença de ${listed(
      "pt",
      by.map((each) => BLEMISHES[each]),
    )}. ` +
    (by.includes("unicode")
      ? "Parece igual, mas um texto colado pode trazer o acento separado da letra: digite-o de novo."
      : "Compare com o enunciado, caractere por caractere."),
  "never-assigned": ({ method, line, cell }) =>
    `Na ${placeText("pt", line, cell)}, o resultado de \`${method}\` não é atribuído a nada. Um DataFrame nunca muda: cada passo devolve um novo, que você guarda com \`nome = ...\`.`,
  "must-use": (params) => `Esta resposta precisa usar ${feature(params.feature)}. Só contam os passos que levam a ela.`,
  "must-not-use": (params) => `Esta resposta não pode usar ${feature(params.feature)}.`,
  "known-mistake": ({ explanation }) => explanation.pt,
  "too-many-cases": ({ limit, actual }) =>
    `Você escreveu ${actual} linhas de teste, e o máximo é ${limit}. Fique com as que testam coisas diferentes.`,
  "unusable-cases": () =>
    "A regra correta não consegue rodar com suas linhas de teste. Use só valores que o enunciado permite e veja se há nulos.",
  "uncaught-rules": ({ caught, total }) =>
    `Suas linhas revelam ${caught} das ${total} regras erradas. Teste todos os ramos, os dois lados de cada limite e o próprio limite.`,
};
