package v2x.gateway.cam;

/** Bytes that are no CAM of the dialect. The message says why. */
public final class MalformedCamException extends Exception {
    private static final long serialVersionUID = 1L;

    MalformedCamException(String why) {
        super(why, null, false, false);
    }
}
