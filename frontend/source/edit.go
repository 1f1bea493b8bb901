package source

// An Edit replaces a span with a text.
type Edit struct {
	Span
	Text string
}

// Placeholder is the name that stands where a broken program lacks one.
const Placeholder = "missingName"

// Apply returns the edited text.
func (e Edit) Apply(text string) string { return text[:e.Start] + e.Text + text[e.End:] }

// Before returns where an offset of the edited text was before the edit.
func (e Edit) Before(offset int32) int32 {
	if end := e.Start + int32(len(e.Text)); offset >= end && offset > e.Start {
		return offset - end + e.End
	}
	return min(offset, e.Start)
}
