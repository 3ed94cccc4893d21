# Rewriting systems. A rule u -> v is the binomial u - v of the monoid algebra.

# Binomials with the coefficients 1 and -1 behave alike over every field. This
# one is small enough for the engine's fastest arithmetic.
INVOLUTIVE.fieldOfRules := GF( 32003 );

INVOLUTIVE.FpMonoidOf := function( G )
  if IsFpGroup( G ) then
    return Range( IsomorphismFpMonoid( G ) );
  elif IsFpMonoid( G ) then
    return G;
  fi;
  INVOLUTIVE.Refuse( G, " is neither a finitely presented group nor such a monoid" );
end;

# The algebra of the free monoid <free>, where [ u, v ] stands for u - v, and
# [ u ] for u.
INVOLUTIVE.MonoidAlgebra := function( free, ord )
  local ring, family;
  ring := INVOLUTIVE.FreeAlgebra( FreeMagmaRing( INVOLUTIVE.fieldOfRules, free ), ord );
  family := FamilyObj( One( free ) );
  ring.split := words ->
    [ List( words, INVOLUTIVE.Letters ), [ 1, -1 ]{ [ 1 .. Length( words ) ] } ];
  ring.join := { words, signs } -> List( words, w -> AssocWordByLetterRep( family, w ) );
  ring.requireVariables := Ignore;
  return ring;
end;

InstallGlobalFunction( InvolutiveRewritingSystem, function( G, rest... )
  local monoid, free, ord, ring, Result;
  monoid := INVOLUTIVE.FpMonoidOf( G );
  free := FreeMonoidOfFpMonoid( monoid );
  if IsEmpty( rest ) then
    ord := ShortLexOrdering( free );
  else
    ord := rest[1];
  fi;
  ring := INVOLUTIVE.MonoidAlgebra( free, ord );
  Result := function( answer )
    local drec;
    drec := INVOLUTIVE.Record( ring, answer );
    return rec( div := drec.div, mvars := drec.mvars, rules := drec.polys,
                source := G, ordering := ord );
  end;
  return INVOLUTIVE.Call( rec(
    verb := "basis",
    ring := ring,
    lists := [ RelationsOfFpMonoid( monoid ) ],
    settings := INVOLUTIVE.DivisionArgument( rest{ [ 2 .. Length( rest ) ] } ),
    result := Result ) );
end );

# <word> in the free monoid <free> of the group or monoid <G>.
INVOLUTIVE.FreeWord := function( G, free, word )
  if IsCollsElms( FamilyObj( free ), FamilyObj( word ) ) then
    return word;
  elif not IsCollsElms( FamilyObj( G ), FamilyObj( word ) ) then
    INVOLUTIVE.Refuse( word, " is no word in the generators of the rewriting system" );
  elif IsFpGroup( G ) then
    word := ImagesRepresentative( IsomorphismFpMonoid( G ), word );
  fi;
  return UnderlyingElement( word );
end;

InstallGlobalFunction( InvolutiveReducedWords, function( rws, words )
  local free;
  if not ( IsRecord( rws ) and IsSubset( RecNames( rws ),
             [ "div", "mvars", "ordering", "rules", "source" ] ) ) then
    INVOLUTIVE.Refuse( "expected a result of InvolutiveRewritingSystem, not ", rws );
  elif not IsListOrCollection( words ) then
    INVOLUTIVE.Refuse( "expected a list of words, not ", words );
  fi;
  free := FreeMonoidOfFpMonoid( INVOLUTIVE.FpMonoidOf( rws.source ) );
  return INVOLUTIVE.Call( rec(
    verb := "normal forms",
    ring := INVOLUTIVE.MonoidAlgebra( free, rws.ordering ),
    record := rec( div := rws.div, mvars := rws.mvars, polys := rws.rules ),
    reliesOn := rws,
    lists := [ List( words, word -> [ INVOLUTIVE.FreeWord( rws.source, free, word ) ] ) ],
    result := answer -> List( answer.polys, monomial -> monomial[1] ) ) );
end );
