"use strict";

for (const figure of document.querySelectorAll("figure")) {
  figure.querySelector("button")?.addEventListener("click", () => {
    const plot = figure.querySelector("svg");
    if (plot) {
      const link = document.createElement("a");
      const text = new XMLSerializer().serializeToString(plot);
      link.href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
      link.download = `${plot.getAttribute("aria-label")}.svg`.toLowerCase().replaceAll(" ", "-");
      link.click();
    }
  });
}
