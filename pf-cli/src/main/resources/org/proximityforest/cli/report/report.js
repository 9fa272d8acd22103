for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const ascending = heading.getAttribute("aria-sort") !== "ascending";
    for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const body = heading.closest("table").tBodies[0];
    const sign = ascending ? 1 : -1;
    const rows = [...body.rows].sort((rowA, rowB) => {
      const a = rowA.cells[heading.cellIndex];
      const b = rowB.cells[heading.cellIndex];
      if (heading.cellIndex === 0) {
        return sign * a.textContent.localeCompare(b.textContent, "en", { numeric: true });
      }
      const x = Number(a.dataset.value);
      const y = Number(b.dataset.value);
      // Absent figures stay last in either direction.
      return isNaN(x) || isNaN(y) ? isNaN(x) - isNaN(y) : sign * (x - y);
    });
    body.append(...rows);
  });
}
