export { InputError } from './engine/input-error';
