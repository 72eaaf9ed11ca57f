for (const [id, open] of [["fold", false], ["unfold", true]]) {
  document.getElementById(id)?.addEventListener("click", () => {
    for (const branch of document.querySelectorAll("details")) branch.open = open;
  });
}

const choices = document.querySelectorAll("[data-worlds]");
for (const choice of choices) {
  choice.addEventListener("click", () => {
    const chosen = choice.getAttribute("aria-pressed") !== "true";
    const worlds = chosen ? choice.dataset.worlds.split(" ") : [];
    for (const other of choices) other.setAttribute("aria-pressed", chosen && other === choice);
    for (const world of document.querySelectorAll(".world")) {
      world.classList.toggle("lit", worlds.includes(world.id));
    }
  });
}
