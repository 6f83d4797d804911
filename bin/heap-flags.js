/** Left to itself on a large machine, V8 lets garbage grow to several times what is in use. These act only from the start. */
export const HEAP_FLAGS = ['--max-semi-space-size=8', '--heap-growing-percent=25'];
