package publish

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"
)

// tree maps each file to its text; a folder's name ends in a slash.
type tree map[string]string

// Between these two sites a file changes, stays, comes, goes, becomes a folder and stops being one.
var (
	firstSite  = tree{"index.html": "one", "same.css": "s", "old/deep/a.html": "a", "x": "file", "y/inner": "i", "z/gone": "g"}
	secondSite = tree{"index.html": "two", "same.css": "s", "new/deep/b.html": "b", "x/inner": "i", "y": "file", "z/come": "c"}
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, dir string, files tree) {
	t.Helper()
	for name, text := range files {
		check(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777))
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
}

func read(t *testing.T, dir string) tree {
	t.Helper()
	files := tree{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			files[name+"/"] = ""
			return err
		}
		text, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(text)
		return err
	}))
	return files
}

func begin(t *testing.T, dir string, files tree) *Publication {
	t.Helper()
	p, err := Begin(t.Context(), dir, nil)
	check(t, err)
	for name, text := range files {
		check(t, p.Put(name, []byte(text)))
	}
	return p
}

func publish(t *testing.T, dir string, files tree) Outcome {
	t.Helper()
	p := begin(t, dir, files)
	defer p.Close()
	outcome, err := p.Commit()
	check(t, err)
	return outcome
}

// fresh gives what publishing files into an empty folder leaves there.
func fresh(t *testing.T, files tree) tree {
	t.Helper()
	dir := t.TempDir()
	publish(t, dir, files)
	return read(t, dir)
}

func wantTree(t *testing.T, dir string, want tree) {
	t.Helper()
	if got := read(t, dir); !maps.Equal(got, want) {
		t.Errorf("the folder holds\n%v\nwant\n%v", got, want)
	}
}

func TestRebuildEqualsFreshBuild(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, firstSite)
	outcome := publish(t, dir, secondSite)
	if outcome.Written != 5 || outcome.Unchanged != 1 || outcome.Removed != 4 {
		t.Errorf("got %+v", outcome)
	}
	wantTree(t, dir, fresh(t, secondSite))
	for name, text := range secondSite {
		if got := read(t, dir)[name]; got != text {
			t.Errorf("%s holds %q, want %q", name, got, text)
		}
	}
}

func TestOthersFilesSurvive(t *testing.T) {
	dir := t.TempDir()
	others := tree{"CNAME": "c", ".git/HEAD": "h", "old/deep/notes.txt": "n"}
	write(t, dir, others)
	publish(t, dir, firstSite)
	write(t, dir, tree{"z/gone": "now mine"})
	others["z/gone"] = "now mine"
	if outcome := publish(t, dir, secondSite); len(outcome.Edited) != 1 {
		t.Errorf("edited files: %v", outcome.Edited)
	}
	got := read(t, dir)
	for name, text := range others {
		if got[name] != text {
			t.Errorf("%s was lost", name)
		}
	}
	if _, left := got["old/deep/a.html"]; left {
		t.Error("a stale file was left")
	}
}

func TestUnchangedFilesAreNotRewrittenAndDamagedOnesAre(t *testing.T) {
	dir, past := t.TempDir(), time.Unix(1e9, 0)
	publish(t, dir, firstSite)
	for _, name := range []string{"same.css", manifestName} {
		check(t, os.Chtimes(filepath.Join(dir, name), past, past))
	}
	write(t, dir, tree{"index.html": "eno"})
	check(t, os.Remove(filepath.Join(dir, "x")))
	publish(t, dir, firstSite)
	wantTree(t, dir, fresh(t, firstSite))
	for _, name := range []string{"same.css", manifestName} {
		if info, err := os.Stat(filepath.Join(dir, name)); err != nil || !info.ModTime().Equal(past) {
			t.Errorf("%s was rewritten", name)
		}
	}
}

func TestForeignFileInTheWayIsRefused(t *testing.T) {
	for _, foreign := range []string{"new/deep/b.html", "new", "new/deep/b.html/inner", "y/notes.txt"} {
		dir := t.TempDir()
		publish(t, dir, firstSite)
		write(t, dir, tree{foreign: "mine"})
		before := read(t, dir)
		p := begin(t, dir, secondSite)
		if _, err := p.Commit(); err == nil || !strings.Contains(err.Error(), "--out") {
			t.Errorf("with %s in the way: %v", foreign, err)
		}
		p.Close()
		wantTree(t, dir, before)
	}
}

func TestNothingIsWrittenOrRemovedThroughALink(t *testing.T) {
	base := t.TempDir()
	dir := filepath.Join(base, "out")
	publish(t, dir, tree{"in/a": "a", "away/a": "a"})
	write(t, base, tree{"elsewhere/a": "a", "out/.git/a": "a"})
	for link, target := range map[string]string{"in": ".git", "away": "../elsewhere"} {
		check(t, os.RemoveAll(filepath.Join(dir, link)))
		if err := os.Symlink(target, filepath.Join(dir, link)); err != nil {
			t.Skip("no symbolic links here")
		}
	}
	for _, name := range []string{"in/a", "in/b", "away/a", "away/b"} {
		p := begin(t, dir, tree{name: "new"})
		if _, err := p.Commit(); err == nil {
			t.Errorf("%s was written through a link", name)
		}
		p.Close()
	}
	publish(t, dir, tree{})
	if got := read(t, base); got["elsewhere/a"] != "a" || got["out/.git/a"] != "a" {
		t.Errorf("a file behind a link was harmed: %v", got)
	}
}

func TestTamperedManifestRemovesNothingElse(t *testing.T) {
	base := t.TempDir()
	others := tree{"outside": "x", "out/.git/HEAD": "x", "out/CNAME": "mine"}
	write(t, base, others)
	listing := "rubbish\n"
	for _, name := range []string{"../outside", filepath.Join(base, "outside"), "a/../../outside", ".git/HEAD", "CNAME", "."} {
		listing += fmt.Sprintf("%x  %s\n", sha256.Sum256([]byte("x")), name)
	}
	write(t, base, tree{"out/" + manifestName: listing})
	publish(t, filepath.Join(base, "out"), firstSite)
	for name, text := range others {
		if read(t, base)[name] != text {
			t.Errorf("%s was removed", name)
		}
	}
}

func TestWithoutCommitNothingIsLeft(t *testing.T) {
	base := t.TempDir()
	begin(t, filepath.Join(base, "a", "b"), firstSite).Close()
	wantTree(t, base, tree{"./": ""})
}

// update publishes secondSite, and calls before ahead of each step of the commit.
func update(t *testing.T, dir string, before func() error) error {
	t.Helper()
	p := begin(t, dir, secondSite)
	defer p.Close()
	p.beforeStep = before
	_, err := p.Commit()
	return err
}

func TestFailureAtAnyStepLeavesTheSiteAsItWas(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, firstSite)
	before, steps := read(t, dir), 0
	for ; ; steps++ {
		left := steps
		err := update(t, dir, func() error {
			if left--; left < 0 {
				return errors.New("disk full")
			}
			return nil
		})
		if err == nil {
			break
		}
		wantTree(t, dir, before)
	}
	if steps < 10 {
		t.Errorf("only %d steps could fail", steps)
	}
}

func TestKillAtAnyStepIsRepairedByTheNextBuild(t *testing.T) {
	for _, next := range []tree{secondSite, {"index.html": "three"}} {
		dir, want := t.TempDir(), fresh(t, next)
		publish(t, dir, firstSite)
		check(t, update(t, dir, func() error {
			// A copy of the folder in mid-commit is what a kill would leave.
			killed := t.TempDir()
			check(t, os.CopyFS(killed, os.DirFS(dir)))
			for name, text := range read(t, killed) {
				if validName(name) && text != firstSite[name] && text != secondSite[name] {
					t.Errorf("%s is half written", name)
				}
			}
			publish(t, killed, next)
			wantTree(t, killed, want)
			return nil
		}))
	}
}

func TestBuildsAtOnceTakeTurns(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "out")
	var builds sync.WaitGroup
	for _, files := range []tree{firstSite, secondSite, firstSite, secondSite} {
		builds.Go(func() { publish(t, dir, files) })
	}
	builds.Wait()
	if got := read(t, dir); !maps.Equal(got, fresh(t, firstSite)) && !maps.Equal(got, fresh(t, secondSite)) {
		t.Errorf("the folder holds a mixture: %v", got)
	}
}

func TestWaitingForTheLockCanBeCancelled(t *testing.T) {
	dir := t.TempDir()
	holder := begin(t, dir, firstSite)
	defer holder.Close()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := Begin(ctx, dir, cancel); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	_, err := holder.Commit()
	check(t, err)
}

func TestCopyAndRespelling(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, tree{"Mill/a.png": "picture"})
	p := begin(t, dir, nil)
	check(t, p.Copy("mill/a.png", fstest.MapFS{"source": {Data: []byte("picture")}}, "source"))
	_, err := p.Commit()
	check(t, err)
	p.Close()
	wantTree(t, dir, fresh(t, tree{"mill/a.png": "picture"}))
}

func TestFold(t *testing.T) {
	if Fold("S\u00c4GE/Index") != Fold("sa\u0308ge/index") || Fold("säge") == Fold("sage") {
		t.Error("Fold must ignore letter case and Unicode form, and nothing else")
	}
}
