package dispatchbook.server;

/** A request that is turned away before any study is looked at. */
final class HttpFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    HttpFault(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }
}
