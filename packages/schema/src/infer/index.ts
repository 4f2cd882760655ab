export { type InferOptions, SchemaInference } from './inference';
export { type UniformField, type UniformShape, UniformShaping } from './uniform-shape';
