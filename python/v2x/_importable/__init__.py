"""On the path of the programs that an installed v2x starts. It offers them v2x and nothing else."""
