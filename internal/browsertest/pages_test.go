package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

const (
	liveDrawing  = `drawingFaults(".chart-live svg")`
	plainDrawing = `drawingFaults(".chart-plot > svg")`
	// a4 is the width of the text on a sheet of A4, in pixels.
	a4 = 658
)

// The tab itself fails the test on a console error, or a request to another host.
func TestEveryPage(t *testing.T) {
	needECharts(t)
	eachPage(t, func(b *tab, s site, page string) {
		b.open(page)
		ask[int](b, "unfold()")
		b.awaitCharts()
		if (s.isStudy(page) || page == "index.html") && ask[int](b, `all(".chart").length`) == 0 {
			b.Error("the page has no chart")
		}
		b.check("names", "injectionFaults()")
		b.check("ids", "repeatedIDFaults()")
		for _, theme := range []string{"dark", "light"} {
			b.emulate("screen", theme)
			b.await(`isDark() === (%s === "dark")`, theme)
			b.check(theme+" theme", "contrastFaults()")
		}
		for _, width := range []int64{desktop, phone} {
			b.resize(width)
			b.awaitCharts()
			b.checkLayout(liveDrawing)
		}
	})
}

func TestEveryPageWithScriptsOff(t *testing.T) {
	eachPage(t, func(b *tab, _ site, page string) {
		_, err := chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
		must(b.T, err)
		b.do(chromedp.Navigate(b.root + page))
		ask[int](b, "unfold()")
		for _, width := range []int64{desktop, phone} {
			b.resize(width)
			b.checkLayout(plainDrawing)
		}
		b.check("light theme", "contrastFaults()")
		b.resize(a4)
		b.emulate("print", "dark")
		b.checkLayout(plainDrawing)
		b.check("on paper", "cutFaults()")
	})
}

func (b *tab) checkLayout(drawing string) {
	b.Helper()
	width := ask[string](b, `innerWidth + " pixels wide"`)
	b.check("charts, "+width, drawing)
	b.check("labels, "+width, "labelFaults()")
	b.check("sideways scrolling, "+width, "overflowFaults()")
}

func TestTheChosenThemeLastsAndReachesCharts(t *testing.T) {
	b := newTab(t, staticServer(t, awkward(t)))
	b.open(washing)
	const label = `getComputedStyle(all(".chart text")[0]).fill`
	light := ask[string](b, label)
	b.click("button.theme")
	b.await("isDark() && "+label+" !== %s", light)
	b.check("dark theme", "contrastFaults()")
	b.open("index.html")
	b.await("isDark()")
}

// A probe that found nothing on a spoilt page would pass every page.
func TestTheProbesFindFaults(t *testing.T) {
	b, _ := openChart(t, rare, ".chart-level")
	for _, c := range []struct{ probe, spoil string }{
		{"contrastFaults()", `all("main p")[0].style.color = "#999"`},
		{"overflowFaults()", `document.body.style.width = "3000px"`},
		{"cutFaults()", `all(".scroll table")[0].style.minWidth = "4000px"`},
		{"labelFaults()", `all(".diagram text")[0].after(all(".diagram text")[0].cloneNode(true))`},
		{"repeatedIDFaults()", `document.body.id = "content"`},
		{"injectionFaults()", `document.body.append(document.createElement("p-101"))`},
		{liveDrawing, `all(".chart-live path").forEach((path) => path.remove())`},
	} {
		if !ask[bool](b, "("+c.spoil+", "+c.probe+".length > 0)") {
			t.Errorf("%s found nothing after %s", c.probe, c.spoil)
		}
	}
}

func TestATabNotesErrorsAndOutsideRequests(t *testing.T) {
	s := awkward(t)
	b := newTab(t, s.url()+"elsewhere/") // so that the site's own files count as outside it
	b.do(chromedp.Navigate(s.url() + "maintenance.html"))
	ask[bool](b, `(console.error("spoilt"), true)`)
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if faults := strings.Join(b.faults, "\n"); !strings.Contains(faults, "spoilt") || !strings.Contains(faults, "outside the site") {
		t.Errorf("the tab noted only %s", faults)
	}
	b.faults, b.root = nil, s.url()
}
