// Command empty shows what starting a Go program costs.
package main

func main() {}
