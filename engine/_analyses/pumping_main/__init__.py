"""The economic diameter of one rising main (Martin-Candilejo et al. 2019 and 2020). It needs no solver."""
