import { Argument, type Command } from 'commander';
import { jsonSchema, SCHEMA_NAMES, type SchemaName } from '../../engine/json/json-schemas';
import { indentedJson, print } from '../terminal';

export function addSchemaCommand(program: Command): void {
  program
    .command('schema')
    .description('Print a JSON Schema')
    .addArgument(new Argument('<name>').choices(SCHEMA_NAMES))
    .action((name: SchemaName) => print(indentedJson(jsonSchema(name))));
}
