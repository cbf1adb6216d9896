package org.moveright.tla.user;

/** Hears how a run goes. */
public interface Listener {
  /** Takes no notice. */
  Listener DEAF =
      new Listener() {
        @Override
        public void progress(String line) {}

        @Override
        public void news(String line) {}
      };

  /** Hears how far it is, about once a second. Each line replaces the one before. */
  void progress(String line);

  /** Hears something that happens once. */
  void news(String line);
}
