/** JSON Schemas (draft 7, which editors know best), made from the records that the emulator itself reads and writes. */
package v2x.input.schema;
