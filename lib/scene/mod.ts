export { LimitsSchema, RequiresSchema, type TestLimits, type TestRequirements } from "./file/test_schema.ts";
