// Command dist builds lpgo for several platforms, and packs each build with the
// manual and the examples. `make dist` runs it from the root of the repository.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "dev", "the version to put in the binaries and in the names of the archives")
	dir := flag.String("o", "dist", "the folder to write to")
	site := flag.String("playground", "", "the folder of the built playground, to pack it too")
	flag.Parse()
	if err := release(*version, *dir, *site, flag.Args()); err != nil {
		log.Fatal("dist: ", err)
	}
}

// release writes an archive for each platform, given as OS/ARCH, and their checksums.
func release(version, dir, site string, platforms []string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var checksums bytes.Buffer
	save := func(name string, archive []byte) error {
		fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(dir, name))
		return os.WriteFile(filepath.Join(dir, name), archive, 0o666)
	}
	if site != "" {
		archive, err := zipped(site)
		if err = cmp.Or(err, save("lpgo_"+version+"_playground.zip", archive)); err != nil {
			return err
		}
	}
	for _, platform := range platforms {
		goos, goarch, _ := strings.Cut(platform, "/")
		archive, extension, err := pack(version, goos, goarch)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := save(fmt.Sprintf("lpgo_%s_%s_%s%s", version, goos, goarch, extension), archive); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(dir, "checksums.txt"), checksums.Bytes(), 0o666)
}

func pack(version, goos, goarch string) (archive []byte, extension string, err error) {
	stage, err := os.MkdirTemp("", "lpgo-dist-")
	if err != nil {
		return nil, "", err
	}
	defer os.RemoveAll(stage)

	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w -X main.version="+version, "-o", stage, "./cmd/lpgo")
	build.Env = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0")
	build.Stderr = os.Stderr
	readme, err := os.ReadFile("README.md")
	if err := cmp.Or(
		err,
		build.Run(),
		os.WriteFile(filepath.Join(stage, "README.md"), readme, 0o666),
		os.CopyFS(filepath.Join(stage, "docs"), os.DirFS("docs")),
		os.CopyFS(filepath.Join(stage, "examples"), os.DirFS("examples")),
	); err != nil {
		return nil, "", err
	}

	if goos == "windows" {
		archive, err = zipped(stage)
		return archive, ".zip", err
	}
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	w := tar.NewWriter(compressor)
	err = cmp.Or(w.AddFS(os.DirFS(stage)), w.Close(), compressor.Close())
	return packed.Bytes(), ".tar.gz", err
}

func zipped(dir string) ([]byte, error) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	err := cmp.Or(w.AddFS(os.DirFS(dir)), w.Close())
	return packed.Bytes(), err
}
