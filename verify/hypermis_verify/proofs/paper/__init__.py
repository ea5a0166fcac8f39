"""The scripts that derive the paper's theorems from the bound on BL's stages. None is trusted."""
