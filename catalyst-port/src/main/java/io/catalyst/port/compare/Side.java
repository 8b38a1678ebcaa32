package io.catalyst.port.compare;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * One of the two servers. It is asked over a socket, since the JDK's clients refuse or rewrite targets that logs have.
 */
final class Side {
    private static final int TIMEOUTS_IN_A_ROW = 3;

    private final String name;
    private final BaseUrl base;
    private final GivenHeaders headers;
    private final Duration timeout;
    private final Timer deadlines;
    private int timeouts;

    Side(String name, BaseUrl base, GivenHeaders headers, Duration timeout, Timer deadlines) {
        this.name = name;
        this.base = base;
        this.headers = headers;
        this.timeout = timeout;
        this.deadlines = deadlines;
    }

    BaseUrl base() {
        return base;
    }

    /**
     * Sends the request once, on a connection of its own.
     *
     * @throws IOException if this request got no whole answer
     * @throws CompareException if the side is down
     */
    Answer ask(Request request) throws IOException {
        Socket socket = new Socket();
        Deadline deadline = new Deadline(socket);
        deadlines.schedule(deadline, timeout.toMillis());
        try (socket;
                Socket connection = connect(socket, deadline)) {
            Answer answer = exchange(connection, request);
            timeouts = 0;
            return answer;
        } catch (IOException ex) {
            timeouts = deadline.passed ? timeouts + 1 : 0;
            if (timeouts == TIMEOUTS_IN_A_ROW) {
                throw new CompareException(
                        "The " + name + " side, " + base + ", ran out of time " + timeouts + " times in a row.");
            }
            throw new IOException("the " + name + " side: " + deadline.explain(ex), ex);
        } finally {
            deadline.cancel();
            deadlines.purge();
        }
    }

    private Socket connect(Socket socket, Deadline deadline) {
        try {
            socket.connect(new InetSocketAddress(base.host(), base.port()));
            socket.setTcpNoDelay(true);
            if (!base.isSecure()) {
                return socket;
            }
            SSLSocket secure = (SSLSocket) ((SSLSocketFactory) SSLSocketFactory.getDefault())
                    .createSocket(socket, base.host(), base.port(), true);
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.startHandshake();
            return secure;
        } catch (IOException ex) {
            throw new CompareException("Cannot reach the " + name + " side, " + base + ": " + deadline.explain(ex));
        }
    }

    private Answer exchange(Socket connection, Request request) throws IOException {
        AnswerReader reader = new AnswerReader(new BufferedInputStream(connection.getInputStream()));
        try {
            connection.getOutputStream().write(headers.write(request, base));
        } catch (IOException ex) {
            // A server may refuse a body, answer and close before all of it is sent. If not, reading fails too.
            return reader.read(request, base);
        }
        return reader.read(request, base);
    }

    /** Closes the socket, which ends a blocked write and an answer that trickles as well as a silent one. */
    private final class Deadline extends TimerTask {
        private final Socket socket;
        private volatile boolean passed;

        Deadline(Socket socket) {
            this.socket = socket;
        }

        @Override
        public void run() {
            passed = true;
            try {
                socket.close();
            } catch (IOException ex) {
                // The socket is of no more use either way.
            }
        }

        String explain(IOException failure) {
            return passed
                    ? "no whole answer in " + timeout.toMillis() / 1000.0 + " seconds (--timeout)"
                    : CompareException.reason(failure);
        }
    }
}
