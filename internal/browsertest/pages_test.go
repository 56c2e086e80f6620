package browsertest

import (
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
