package browsertest

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestPrintingToA4(t *testing.T) {
	s := awkward(t)
	if _, err := exec.LookPath("pdftotext"); err != nil {
		lacking(t, "pdftotext and pdfinfo, from poppler")
	}
	b := newTab(t, s.url())
	b.open(washing)
	b.click("button.theme")
	b.await("isDark()")

	file := filepath.Join(t.TempDir(), "washing.pdf")
	must(t, os.WriteFile(file, get(b, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize())), 0o644))
	info, err := run("pdfinfo", file)
	must(t, err)
	if !regexp.MustCompile(`Page size:.*\(A4\)`).MatchString(info) {
		t.Errorf("the paper is not A4:\n%s", info)
	}
	text, err := run("pdftotext", "-raw", file, "-")
	must(t, err)
	sheets := strings.Split(strings.TrimSuffix(text, "\f"), "\f")
	for _, control := range []string{"Washing", "R-17", "Issued for review"} {
		if !strings.Contains(sheets[0], control) {
			t.Errorf("the first sheet lacks %q:\n%s", control, sheets[0])
		}
	}

	b.resize(a4)
	b.emulate("print", "dark")
	ask[int](b, "unfold()")
	b.check("on paper", plainDrawing)
	b.check("on paper", "contrastFaults()")
	if ask[bool](b, `isDark() || all(".search, .chart-zoom button").length > 0`) {
		t.Error("paper shows the dark theme, or controls")
	}
	// A figure that is not cut has all its labels on one sheet.
	for _, labels := range ask[[][]string](b, `all(".chart, .diagram").map((figure) => all("text, .chart-x, .chart-y", figure).map((label) => label.textContent))`) {
		if !onOneSheet(sheets, labels) {
			t.Errorf("no sheet holds all of %q", labels)
		}
	}
}

func onOneSheet(sheets, labels []string) bool {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	for _, sheet := range sheets {
		sheet, whole := squeeze(sheet), true
		for _, label := range labels {
			whole = whole && strings.Contains(sheet, squeeze(label))
		}
		if whole {
			return true
		}
	}
	return false
}
