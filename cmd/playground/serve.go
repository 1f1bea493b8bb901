//go:build !js

package main

import (
	"flag"
	"log"
	"net"
	"net/http"
	"os"
	"path/filepath"
)

func main() {
	log.SetFlags(0)
	dir := flag.String("dir", "dist/playground", "the folder to serve")
	port := flag.String("port", "8080", "the port on localhost")
	flag.Parse()
	if _, err := os.Stat(filepath.Join(*dir, "index.html")); err != nil {
		log.Fatalf("%s has no playground: run `make playground` first", *dir)
	}
	listener, err := net.Listen("tcp", "localhost:"+*port)
	if err != nil {
		log.Fatalf("%v; choose another with -port", err)
	}
	log.Printf("the playground is at http://%s/", listener.Addr())
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir(*dir))))
}
