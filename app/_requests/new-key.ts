/** A random name. `crypto.randomUUID` is missing on plain HTTP, which is how a class reaches its instructor's laptop. */
export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");
