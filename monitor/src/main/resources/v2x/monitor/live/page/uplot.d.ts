// The server gives uPlot's module under this name. Its types come from the npm package of the same version.
import uPlot from "uplot";
export default uPlot;
