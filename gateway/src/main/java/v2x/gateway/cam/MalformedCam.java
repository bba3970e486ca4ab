package v2x.gateway.cam;

/** Bytes that are no CAM of the dialect. The message says why. */
public final class MalformedCam extends Exception {
    private static final long serialVersionUID = 1L;

    MalformedCam(String why) {
        super(why, null, false, false);
    }
}
