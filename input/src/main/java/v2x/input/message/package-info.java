/**
 * The fields of a message, as the components of its record declare them, and their JSON. The encodings of both planes
 * and the schemas follow from these, so a new field needs no other code. Start with {@link MessageLayout}.
 */
package v2x.input.message;
