# The calls are get(KEY), put(KEY, VALUE) and remove(KEY). A key is a number, and a value a word.

# Up to six calls, made one at a time before the threads start.
before:
  - put(1, a)

# One or two calls for each thread.
thread1:
  - remove(1)
thread2:
  - get(1)
