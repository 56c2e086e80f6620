package diagram

import (
	"html/template"

	"millwright/render/internal/svg"
)

// Widths in pixels. A drawing shrinks to fit its box, but not so far as to be hard to read.
const (
	wideWidth   = 680 // what a page or A4 has room for
	narrowWidth = 330 // what a phone has room for
	phoneLimit  = 370 // the widest drawing that can shrink to fit a phone
	scrollFrom  = 440 // a narrow layout that is still wider than this scrolls instead
	mediumLimit = 470 // the widest that suits the stylesheet's "diagram-medium"
	margin      = 3   // keeps strokes inside the drawing
	baseline    = 4   // how far below its middle a line of text stands
)

// A picture is one layout of a diagram.
type picture struct {
	width, height float64
	draw          func(w *svg.Writer)
	key           string // explains its marks; optional
}

// A figure is a diagram with its text alternative.
type figure struct {
	id, title, description string
	layOut                 func(width float64) (picture, error)
}

func (f figure) html() (template.HTML, error) {
	wide, err := f.layOut(wideWidth)
	if err != nil {
		return "", err
	}
	id := svg.ID(f.id)
	w := svg.NewWriter(4<<10).Raw(`<div id="`, id, `" class="diagram`)
	if wide.width <= mediumLimit {
		w.Raw(` diagram-medium`)
	}
	w.Raw(`">`)
	if wide.width <= phoneLimit {
		f.write(w, id, "diagram-only", wide, phoneLimit)
		return w.Raw(`</div>`).HTML(), nil
	}
	narrow, err := f.layOut(narrowWidth)
	if err != nil {
		return "", err
	}
	f.write(w, id, "diagram-wide", wide, wideWidth*1.15)
	f.write(w, id+"-narrow", "diagram-narrow", narrow, scrollFrom)
	return w.Raw(`</div>`).HTML(), nil
}

// write lets a picture scroll sideways in its own box if it is wider than the limit.
func (f figure) write(w *svg.Writer, id, class string, p picture, limit float64) {
	w.Raw(`<div class="`, class)
	if p.width > limit {
		w.Raw(` diagram-scroll" tabindex="0`)
	}
	width, height := p.width+2*margin, p.height+2*margin
	w.Raw(`"><svg`).Attr("width", width).Attr("height", height).Path(` viewBox="`, -margin, -margin, width, height).Raw(`"`)
	w.Describe(id, f.title, f.description)
	p.draw(w)
	w.Raw(`</svg>`)
	if p.key != "" {
		w.Raw(`<p class="diagram-key">`).Text(p.key).Raw(`</p>`)
	}
	w.Raw(`</div>`)
}

// text writes one line, whose middle is at y. The class may be empty.
func text(w *svg.Writer, class string, x, y float64, line string) {
	w.Raw(`<text`)
	if class != "" {
		w.Raw(` class="`, class, `"`)
	}
	w.Attr("x", x).Attr("y", y+baseline).Raw(`>`).Text(line).Raw(`</text>`)
}

// textLines writes lines downwards from top, and returns where they end.
func textLines(w *svg.Writer, class string, x, top float64, lines []string) float64 {
	for _, line := range lines {
		text(w, class, x, top+svg.LineHeight/2.0, line)
		top += svg.LineHeight
	}
	return top
}

// wrap is [svg.Wrap], with no lines for no text.
func wrap(text string, width float64, maxLines int) []string {
	if text == "" {
		return nil
	}
	return svg.Wrap(text, width, maxLines)
}

// fullName lets a name that was cut short be read by pointing at it.
func fullName(w *svg.Writer, name string, lines []string) {
	if len(lines) > 0 && svg.Shortened(lines) {
		w.Raw(`<title>`).Text(name).Raw(`</title>`)
	}
}

func rect(w *svg.Writer, class string, x, y, width, height, radius float64) {
	w.Raw(`<rect class="`, class, `"`).Attr("x", x).Attr("y", y).Attr("width", width).Attr("height", height)
	if radius > 0 {
		w.Attr("rx", radius)
	}
	w.Raw(`/>`)
}
