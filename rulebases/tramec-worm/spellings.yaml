# Tramec's type names: the series, then A for a solid input shaft, or C or F for a motor flange.
# The catalogue's general chapter shows the A types (1.10 Radial load). The C and F types are as a model
# recalls them; the configurator's code does not tell C from F.
format: 1

refine:
  series:
    spellings:
      XA: X, pam=none
      HA: H, pam=none
      XXA: XX, pam=none
      XC: X, pam!=none
      XF: X, pam!=none
      KC: K, pam!=none
      HF: H, pam!=none
      KXC: KX, pam!=none
      XXC: XX, pam!=none
      XXF: XX, pam!=none
      KKC: KK, pam!=none
