// Command playground is, as WebAssembly, the engine of the web page in page/.
// On any other platform it serves that page, once `make playground` has built it.
package main
