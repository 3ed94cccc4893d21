# Changes of ordering, and elimination.

INVOLUTIVE.Install( InvolutiveWalk, function( A, polys, from, to, rest... )
  local ring;
  ring := INVOLUTIVE.Ring( A, to, polys );
  return INVOLUTIVE.Call( rec(
    verb := "walk",
    ring := ring,
    lists := [ polys ],
    arguments := [ INVOLUTIVE.Ring( A, from, polys ).ordering ],
    settings := INVOLUTIVE.DivisionArgument( rest ),
    result := answer -> INVOLUTIVE.Record( ring, answer ) ) );
end );

INVOLUTIVE.Install( InvolutiveGroebnerWalk, function( A, polys, from, to )
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.Ring( A, to, polys ),
    lists := [ polys ],
    # The 1 announces the optional argument `from'.
    arguments := [ 1, INVOLUTIVE.Ring( A, from, polys ).ordering ] ) );
end );

INVOLUTIVE.Install( InvolutiveElimination, function( A, polys, variables, ord )
  local ring;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  return INVOLUTIVE.Call( rec(
    verb := "eliminate",
    ring := ring,
    lists := [ polys ],
    arguments := [ INVOLUTIVE.Positions( ring, variables ) ] ) );
end );
