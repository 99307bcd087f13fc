/** Lower case, without accents or punctuation. */
export const plain = (text: string) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");

/** The headers of Canvas, of Moodle in three languages, and those that an instructor types. The first that is found counts. */
const HEADERS = {
  student: ["Student"],
  fullName: [
    "Full name",
    "Student name",
    "Nome completo",
    "Nombre completo",
    "Nome do aluno",
    "Nombre y apellidos",
    "Aluno",
    "Aluna",
    "Estudante",
    "Alumno",
    "Alumna",
    "Estudiante",
  ],
  firstName: ["First name", "Given name", "Name", "Nome", "Primeiro nome", "Nombre", "Nombres", "Nombre(s)"],
  lastName: ["Last name", "Surname", "Family name", "Sobrenome", "Apelido", "Apellido(s)", "Apellido"],
  email: [
    "Email address",
    "Endereço de email",
    "Dirección de correo",
    "Dirección de correo electrónico",
    "Dirección Email",
    "Email",
    "Correo electrónico",
    "Correo",
  ],
  id: ["ID"],
  sisId: ["SIS User ID"],
  sisLogin: ["SIS Login ID"],
  idNumber: ["ID number", "Número de identificação", "Número de ID", "Student ID", "Matrícula"],
  login: ["Username", "Login", "Login ID", "Identificação de usuário", "Nome de usuário", "Nombre de usuario"],
  section: ["Section", "Groups", "Grupos", "Group", "Grupo", "Turma", "Seção", "Sección"],
};

export type Column = keyof typeof HEADERS;

/** Reads a row's cells by what they mean. A column that the file lacks reads as undefined. */
export type Cells = (column: Column) => string | undefined;

const IDENTIFYING: readonly Column[] = ["email", "id", "sisId", "sisLogin", "idNumber", "login"];
const NAMING: readonly Column[] = ["student", "fullName", "firstName", "lastName", "email"];

/** Undefined unless the row is a header with a way to name people and a way to tell them apart. */
export function columnsOf(header: readonly string[]): ((row: readonly string[]) => Cells) | undefined {
  const names = header.map(plain);
  const found = Object.entries(HEADERS).flatMap(([column, spellings]) => {
    const index = spellings.map((each) => names.indexOf(plain(each))).find((each) => each >= 0);
    return index === undefined ? [] : [[column, index] as const];
  });
  const places = new Map(found);
  if (![IDENTIFYING, NAMING].every((needed) => needed.some((column) => places.has(column)))) return undefined;
  return (row) => (column) => {
    const index = places.get(column);
    return index === undefined ? undefined : (row[index] ?? "");
  };
}
