# Computes the saturation, the colon ideal and the intersection of two ideals or modules.

INVOLUTIVE.OfTwoIdeals := function( verb, A, polys, others, ord )
  return INVOLUTIVE.Call( rec(
    verb := verb,
    ring := INVOLUTIVE.Ring( A, ord, polys ),
    lists := [ polys, others ],
    mixesRanks := verb <> "intersect" ) );
end;

INVOLUTIVE.Install( InvolutiveSaturation,
  { A, polys, others, ord } -> INVOLUTIVE.OfTwoIdeals( "saturate", A, polys, others, ord ) );

INVOLUTIVE.Install( InvolutiveColon,
  { A, polys, others, ord } -> INVOLUTIVE.OfTwoIdeals( "colon", A, polys, others, ord ) );

INVOLUTIVE.Install( InvolutiveIntersection,
  { A, polys, others, ord } -> INVOLUTIVE.OfTwoIdeals( "intersect", A, polys, others, ord ) );
