package main

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"millwright": main})
}

// TestScripts runs the files in testdata. Each holds a site, the commands and what they must do.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "sametree": sameTree, "copytree": copyTree},
	})
}

// exits CODE COMMAND... runs a command that must end with that exit code.
func exits(script *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = exit.ExitCode(), nil
	}
	script.Check(err)
	if strconv.Itoa(code) != args[0] {
		script.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// sametree A B checks that two folders hold the same names and the same bytes.
func sameTree(script *testscript.TestScript, negated bool, args []string) {
	read := func(dir string) map[string]string {
		files, fsys := map[string]string{}, os.DirFS(script.MkAbs(dir))
		script.Check(fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
			var data []byte
			if err == nil && !entry.IsDir() {
				data, err = fs.ReadFile(fsys, name)
			}
			files[name] = string(data)
			return err
		}))
		return files
	}
	first, second := read(args[0]), read(args[1])
	if maps.Equal(first, second) == negated {
		for name, text := range first {
			if other, ok := second[name]; !ok || other != text {
				script.Logf("%s differs", name)
			}
		}
		script.Fatalf("%s has %d entries and %s has %d", args[0], len(first), args[1], len(second))
	}
}

// copytree FROM TO copies a folder. FROM may be "examples", for the project's own content.
func copyTree(script *testscript.TestScript, _ bool, args []string) {
	from := script.MkAbs(args[0])
	if args[0] == "examples" {
		from = "../../content"
	}
	script.Check(os.CopyFS(script.MkAbs(args[1]), os.DirFS(from)))
}
