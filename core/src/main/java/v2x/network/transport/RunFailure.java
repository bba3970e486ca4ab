package v2x.network.transport;

import v2x.core.InputException;

/** The broker, a process or the disk has failed. The message names the cause, and is shown without a stack trace. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** What to tell the user about any exception. */
    public static String describe(Throwable problem) {
        if (problem instanceof RunFailure || problem instanceof InputException) {
            return String.valueOf(problem.getMessage());
        }
        if (problem instanceof OutOfMemoryError) {
            return "out of memory. Give Java more, as in JDK_JAVA_OPTIONS=-Xmx8g.";
        }
        StackTraceElement[] trace = problem.getStackTrace();
        return problem + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
