/** CAMs (ETSI TS 103 900) as JSON, with no I/O. A {@link CamDialect} turns a {@link Cam} into a topic and bytes, and back. */
package v2x.gateway.cam;
