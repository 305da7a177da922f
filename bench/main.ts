/** Each suite is a module whose default export takes the remaining arguments and prints its table. */
const SUITES = ["peers", "growth", "papers", "mesh", "parts", "styles", "district", "studio"];

const args = process.argv.slice(2);
const suites = SUITES.includes(args[0]) ? [args.shift()] : args.length > 0 ? ["peers"] : ["peers", "growth"];
for (const suite of suites) await (await import(`./${suite}.js`)).default(args);

export {};
