/** From the bytes of a user's file to its text, whichever program saved it. Start with {@link v2x.input.text.TextDecoder}. */
package v2x.input.text;
