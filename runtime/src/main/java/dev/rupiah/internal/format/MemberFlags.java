package dev.rupiah.internal.format;

/** What a member's metadata says besides its signature. */
public final class MemberFlags {
  /** The member is static, and belongs to each instantiation of its class. */
  public static final int PER_INSTANTIATION = 1;

  private MemberFlags() {}
}
