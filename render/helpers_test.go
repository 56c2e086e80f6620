package render

import (
	"html"
	"os"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"millwright/internal/report"
	"millwright/internal/study"
)

// sourceOf loads and solves a file that holds text.
func sourceOf(t testing.TB, name, text string) Source {
	t.Helper()
	return loadSource(t, study.SiteFiles(fstest.MapFS{name: {Data: []byte(text)}}), name)
}

// caseSource loads and solves one of the studies in testdata/cases.
func caseSource(t testing.TB, name string) Source {
	t.Helper()
	return loadSource(t, study.SiteFiles(os.DirFS("../testdata/cases")), name+".md")
}

func loadSource(t testing.TB, files study.Files, name string) Source {
	t.Helper()
	page, problems := study.Load(files, name)
	if problems.HasErrors() {
		t.Fatal(problems)
	}
	source := Source{Path: name, Page: page}
	if page.Study != nil {
		var err error
		if source.Report, err = report.Build(t.Context(), page, report.Options{Page: true}); err != nil {
			t.Fatal(err)
		}
	}
	return source
}

func rendererWith(t testing.TB, options Options) *Renderer {
	t.Helper()
	r, problems := New(options)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return r
}

func pageOf(t testing.TB, source Source) *Page {
	t.Helper()
	page, problems := rendererWith(t, Options{}).Page(source)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return page
}

// fileIn gives the text of the file whose path ends so.
func fileIn(t testing.TB, files []File, ending string) string {
	t.Helper()
	for _, file := range files {
		if file.Path == ending {
			return string(file.Data)
		}
	}
	for _, file := range files {
		if strings.HasSuffix(file.Path, "/"+ending) {
			return string(file.Data)
		}
	}
	t.Fatalf("there is no %s", ending)
	return ""
}

var (
	notWords = regexp.MustCompile(`(?s)<script.*?</script>|</?(strong|a|code|span)\b[^>]*>`)
	anyTag   = regexp.MustCompile(`<[^>]*>`)
)

// wordsOf gives what a reader sees of some HTML, with single spaces.
func wordsOf(markup string) string {
	text := anyTag.ReplaceAllString(notWords.ReplaceAllString(markup, ""), " ")
	return strings.Join(strings.Fields(html.UnescapeString(text)), " ")
}

func wantAll(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%.3000s", part, text)
		}
	}
}

func wantNone(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if at := strings.Index(text, part); at >= 0 {
			t.Errorf("%q is in: …%.200s…", part, text[max(at-80, 0):])
		}
	}
}
