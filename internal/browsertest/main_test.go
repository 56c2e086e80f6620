package browsertest

import (
	"cmp"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	_ "millwright/internal/site/preview" // so that go test caches no result across a change to the program
	"millwright/templates"
)

// scratch holds what the tests share: the program, the built sites and the browser's profile.
var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "millwright-browser-"); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	closeBrowser()
	os.RemoveAll(scratch)
	os.Exit(code)
}

// lacking skips a test for want of a tool, except in CI, which must run them all.
func lacking(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("this test needs %s", what)
	}
	t.Skipf("this test needs %s", what)
}

func needBrowser(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("browser tests are not short")
	}
	if browserPath() == "" {
		lacking(t, "Chromium or Chrome, on PATH or named by MILLWRIGHT_BROWSER")
	}
}

func needECharts(t *testing.T) {
	t.Helper()
	if templates.ECharts() == nil {
		lacking(t, "ECharts: install npm, and run go generate ./...")
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func run(name string, args ...string) (string, error) {
	output, err := exec.Command(name, args...).CombinedOutput()
	if err != nil {
		err = fmt.Errorf("%s %s: %w\n%s", name, strings.Join(args, " "), err, output)
	}
	return string(output), err
}

var program = sync.OnceValues(func() (string, error) {
	path := filepath.Join(scratch, "millwright.exe") // Windows needs the suffix, and others allow it
	_, err := run("go", "build", "-o", path, "millwright/cmd/millwright")
	return path, err
})

// A site is the folder that a build wrote.
type site string

var (
	// examples is the site in the repository's content folder.
	examples = built("examples", "../..")
	// awkward has hostile and long names, extreme numbers, and every section of a report.
	awkward = built("awkward", "testdata/awkward")
)

// built returns a function that builds a site when a test first asks for it.
func built(name, source string) func(*testing.T) site {
	build := sync.OnceValues(func() (site, error) {
		folder := filepath.Join(scratch, name)
		millwright, err := program()
		if err = cmp.Or(err, os.CopyFS(filepath.Join(folder, "content"), os.DirFS(filepath.Join(source, "content")))); err != nil {
			return "", err
		}
		_, err = run(millwright, "build", folder)
		return site(filepath.Join(folder, "public")), err
	})
	return func(t *testing.T) site {
		t.Helper()
		needBrowser(t)
		s, err := build()
		must(t, err)
		return s
	}
}

// url is the file:// address of the site's root, with a slash at its end.
func (s site) url() string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(string(s)), "/") + "/"}).String()
}

func (s site) pages(t *testing.T) []string {
	t.Helper()
	var pages []string
	must(t, fs.WalkDir(os.DirFS(string(s)), ".", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".html") {
			pages = append(pages, path)
		}
		return err
	}))
	if len(pages) < 2 {
		t.Fatalf("the site has only the pages %q", pages)
	}
	return pages
}

// isStudy reports whether a page has results beside it.
func (s site) isStudy(page string) bool {
	_, err := os.Stat(filepath.Join(string(s), filepath.Dir(page), "results.json"))
	return err == nil
}

// eachPage runs a test for every page of both sites, with a tab that has not yet opened it.
func eachPage(t *testing.T, test func(b *tab, s site, page string)) {
	for _, s := range []site{examples(t), awkward(t)} {
		for _, page := range s.pages(t) {
			t.Run(filepath.Base(filepath.Dir(string(s)))+"/"+page, func(t *testing.T) {
				t.Parallel()
				test(newTab(t, s.url()), s, page)
			})
		}
	}
}
