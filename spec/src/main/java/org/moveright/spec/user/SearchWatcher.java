package org.moveright.spec.user;

import java.util.Locale;
import org.moveright.spec.Counts;
import org.moveright.spec.TlcOutput.Message;
import org.moveright.spec.child.Signal;
import tlc2.output.EC;

/** Follows one search, and tells the user how it goes. */
final class SearchWatcher implements Workshop.Watcher {
  private final Request request;
  private final Listener listener;
  private final boolean livenessAllowed;
  private boolean searching;
  private boolean failing;

  /** A search that may not check liveness is stopped if TLC finds a property that needs it. */
  SearchWatcher(Request request, Listener listener, boolean livenessAllowed) {
    this.request = request;
    this.listener = listener;
    this.livenessAllowed = livenessAllowed;
  }

  @Override
  public boolean goOn(Message message) {
    Request.Server server = request.server();
    failing |= message.isError();
    Counts.in(message)
        .ifPresent(
            counts ->
                listener.progress(
                    String.format(
                        Locale.ROOT,
                        "%,d distinct states, %,d generated, %,d in the queue",
                        counts.distinct(),
                        counts.generated(),
                        counts.queued())));
    switch (message.code()) {
      case EC.TLC_INIT_GENERATED1, EC.TLC_INIT_GENERATED2 -> searching = true;
      case EC.TLC_CHECKPOINT_RECOVER_END -> {
        searching = true;
        listener.news("Resumed from " + request.checkpoint() + ".");
      }
      case Signal.NEWS -> listener.news(message.text());
      case Signal.JOINED -> listener.news("Worker " + message.text() + " has joined.");
      case Signal.LISTENING -> {
        if (server != null) {
          Endpoint at = new Endpoint(server.at().address(), Integer.parseInt(message.text()));
          listener.news(at.warning());
          listener.news(
              "Listening on %s. Start each worker with: moveright tlc-worker %s%s"
                  .formatted(at, at, at.address().isLoopbackAddress() ? "" : " --listen ADDRESS"));
        }
      }
      default -> {}
    }
    return livenessAllowed || message.code() != EC.TLC_LIVE_IMPLIED;
  }

  /** A trace is worth waiting for, and so is a checkpoint. */
  @Override
  public boolean needsGrace() {
    boolean saves = searching && !failing && request.checkpoint() != null;
    if (saves) {
      listener.news("Saving a checkpoint.");
    }
    return saves || failing;
  }
}
