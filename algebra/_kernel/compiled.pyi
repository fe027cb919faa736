from heatk.algebra._monomials.products import Terms as Terms
from heatk.algebra._monomials.products import combine as combine
